' Written by the xl-baseplate extension each time LibreOffice starts. Changes are not kept.
Option Explicit

Global XlBaseplateService As Object

Function XL_BASEPLATE_STATUS()
    XL_BASEPLATE_STATUS = XlBaseplateCall("XL_BASEPLATE_STATUS", Array(), True)
End Function

Function XlBaseplateCall(functionName As String, given, countIsRight As Boolean)
    Dim answer
    On Error GoTo failed
    If Not countIsRight Then GoTo failed
    If IsNull(XlBaseplateService) Then XlBaseplateService = CreateUnoService("org.xlbaseplate.Functions")
    answer = XlBaseplateService.callFunction(functionName, given)
    If IsArray(answer) Then
        XlBaseplateCall = XlBaseplateGrid(answer)
    Else
        XlBaseplateCall = answer
    End If
    Exit Function
failed:
    ' Calc shows #VALUE! for an array of three dimensions: the one real error that Basic can give unaided.
    Dim unusable(0, 0, 0)
    XlBaseplateCall = unusable()
End Function

Function XlBaseplateGrid(rows)
    Dim r As Long, c As Long, cells
    Dim grid(UBound(rows), UBound(rows(0)))
    For r = 0 To UBound(rows)
        cells = rows(r)
        For c = 0 To UBound(cells)
            grid(r, c) = cells(c)
        Next c
    Next r
    XlBaseplateGrid = grid()
End Function
