' These run for every start and every document, so they are in Basic: Python starts only when a cell needs it.
Option Explicit

Const WRAPPERS = "XlBaseplate"

' Standard is the only library whose functions a cell can call.
Sub XlBaseplateOnStart()
    Dim libraries As Object, standard As Object, source As String
    On Error GoTo failed
    libraries = GlobalScope.BasicLibraries
    libraries.loadLibrary("Standard")
    standard = libraries.getByName("Standard")
    source = ExtensionFile("wrappers.bas")
    If Not standard.hasByName(WRAPPERS) Then
        standard.insertByName(WRAPPERS, source)
    ElseIf standard.getByName(WRAPPERS) <> source Then
        standard.replaceByName(WRAPPERS, source)
    End If
failed:
End Sub

' Excel saves a call to its add-in as [1]!BP_TP(...), which Calc cannot read.
Sub XlBaseplateOnLoad(happening)
    Dim document As Object, sheet As Object, search As Object, found, cell As Object, wasModified As Boolean
    On Error GoTo failed
    document = happening.Source
    If Not document.supportsService("com.sun.star.sheet.SpreadsheetDocument") Then Exit Sub
    wasModified = document.isModified()
    For Each sheet In document.Sheets
        search = sheet.createSearchDescriptor()
        search.SearchString = "]!BP_"
        found = sheet.findAll(search)
        If Not IsNull(found) Then
            For Each cell In found.Cells
                Unlink(sheet, cell)
            Next cell
        End If
    Next sheet
    If Not wasModified Then document.setModified(False)
failed:
End Sub

Private Sub Unlink(sheet As Object, cell As Object)
    Dim block As Object, formula As String
    If cell.Type <> com.sun.star.table.CellContentType.FORMULA Then Exit Sub
    formula = Bare(cell.Formula)
    If formula = cell.Formula Then Exit Sub
    If cell.ArrayFormula = "" Then
        cell.Formula = formula
    Else
        block = sheet.createCursorByRange(cell)
        block.collapseToCurrentArray()
        block.ArrayFormula = Mid(formula, 2, Len(formula) - 2)
    End If
End Sub

Private Function Bare(ByVal formula As String) As String
    Dim link As Integer
    For link = 1 To 99
        If InStr(formula, "]!BP_") = 0 Then Exit For
        formula = Replace(formula, "[" & link & "]!BP_", "BP_")
    Next link
    Bare = formula
End Function

Private Function ExtensionFile(fileName As String) As String
    Dim folder As String, text As Object
    folder = GetDefaultContext().getValueByName("/singletons/com.sun.star.deployment.PackageInformationProvider") _
        .getPackageLocation("org.xlbaseplate")
    text = CreateUnoService("com.sun.star.io.TextInputStream")
    text.setInputStream(CreateUnoService("com.sun.star.ucb.SimpleFileAccess").openFileRead(folder & "/" & fileName))
    ExtensionFile = text.readString(Array(), False)
    text.closeInput()
End Function
