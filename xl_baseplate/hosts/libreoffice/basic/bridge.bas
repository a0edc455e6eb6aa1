' Written by the xl-baseplate extension each time LibreOffice starts. Changes are not kept.
Option Explicit

Const SYSTEM_PYTHON = "/usr/bin/python3"

Global XlBaseplateService As Object
Global XlBaseplateGaveUp As Boolean

Function XL_BASEPLATE_STATUS()
    XL_BASEPLATE_STATUS = XlBaseplateCall("XL_BASEPLATE_STATUS", Array(), True)
End Function

Function XlBaseplateCall(functionName As String, given, countIsRight As Boolean)
    Dim answer
    On Error GoTo failed
    If XlBaseplateGaveUp Or Not countIsRight Then GoTo failed
    If IsNull(XlBaseplateService) Then XlBaseplateService = XlBaseplateConnect()
    answer = XlBaseplateService.callFunction(functionName, given)
    If IsArray(answer) Then
        XlBaseplateCall = XlBaseplateGrid(answer)
    Else
        XlBaseplateCall = answer
    End If
    Exit Function
failed:
    If countIsRight Then XlBaseplateService = Nothing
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

Function XlBaseplateConnect() As Object
    Dim extension As String, pipe As String, resolver As Object, service As Object, started As Date
    If Not XlBaseplatePythonIsShadowed() Then
        XlBaseplateConnect = CreateUnoService("org.xlbaseplate.Functions")
        Exit Function
    End If
    extension = GetDefaultContext().getValueByName("/singletons/com.sun.star.deployment.PackageInformationProvider") _
        .getPackageLocation("org.xlbaseplate")
    If extension = "" Then Exit Function
    pipe = "xl-baseplate-" & Hex(GetSystemTicks() Mod 1000000) & Hex(Rnd() * 1000000000)
    Shell(SYSTEM_PYTHON, 0, "-I """ & ConvertFromURL(extension & "/component.py") & """ " & pipe)
    resolver = CreateUnoService("com.sun.star.bridge.UnoUrlResolver")
    started = Now
    ' Wait is avoided, since it lets Calc start on other cells in the middle of this one.
    On Error Resume Next
    Do While IsNull(service) And Now < started + TimeSerial(0, 0, 30)
        service = resolver.resolve("uno:pipe,name=" & pipe & ";urp;Functions")
    Loop
    XlBaseplateGaveUp = IsNull(service)
    XlBaseplateConnect = service
End Function

' A Linux distribution's LibreOffice takes its Python library from the first python3 on the PATH, and crashes if that
' is another one, as in an active virtual environment. The functions then run in a process of their own.
Function XlBaseplatePythonIsShadowed() As Boolean
    Dim programs As String, folder
    programs = GetDefaultContext().getValueByName("/singletons/com.sun.star.util.theMacroExpander") _
        .expandMacros("$BRAND_BASE_DIR/program/")
    If FileExists(programs & "python") Or Not FileExists(programs & "pythonloader.unorc") Then Exit Function
    For Each folder In Split(Environ("PATH"), ":")
        If FileExists(folder & "/python3") Then
            XlBaseplatePythonIsShadowed = folder <> "/usr/bin" And folder <> "/bin" And FileExists(SYSTEM_PYTHON)
            Exit Function
        End If
    Next folder
End Function
