' Python is started from PythonPath and PythonCommand, and from nothing else. The usual xlwings settings are not read,
' since they let a workbook, or a file beside it, name the interpreter and add to the import path.

Public Function XLPy() As Object
    Dim server As Variant
    If Not LoadsFrom(FolderOf(PythonPath())) Then
        If Not LoadsFrom(FolderOf(FolderOf(PythonPath()))) Then
            Err.Raise 1000, Description:=XLPyDLLName & " was not found beside " & PythonPath()
        End If
    End If
    If XLPyDLLActivateAuto(server, PythonCommand(), 1) <> 0 Then Err.Raise 1000, Description:=server
    Set XLPy = server
End Function

Private Function LoadsFrom(ByVal folder As String) As Boolean
    LoadsFrom = LoadLibrary(folder & "\" & XLPyDLLName) <> 0
End Function

Private Function FolderOf(ByVal path As String) As String
    FolderOf = path
    If InStr(path, "\") > 0 Then FolderOf = Left$(path, InStrRev(path, "\") - 1)
End Function
