using namespace System.Management.Automation.Language

# What every example finds in its folder.
function New-SampleFolder {
    $folder = New-Folder
    $null = New-RegularlyDatabase "$folder/regularly.db" -Sample
    'mine.db', 'theirs.db' | ForEach-Object { Copy-Item -LiteralPath "$folder/regularly.db" "$folder/$_" }
    $null = New-Item -ItemType Directory "$folder/docs", "$folder/Sync/alex", "$folder/Sync/sam", "$folder/Sync/new"
    'alex', 'sam' | ForEach-Object { Copy-Item -LiteralPath "$folder/regularly.db" "$folder/Sync/$_" }
    Copy-Item -LiteralPath (New-Export) "$folder/Sync/new"
    Copy-Item -LiteralPath "$Root/docs/examples" "$folder/docs" -Recurse
    Copy-Item -LiteralPath "$Root/docs/examples/Chores.csv" $folder

    # The same list as a workbook, made by another library than the module's.
    Add-Type -LiteralPath (Join-Path (Split-Path $Sql.Assembly.Location) 'ClosedXML.dll')
    $chores = Import-Csv -LiteralPath "$folder/Chores.csv"
    $rows = @(, $chores[0].PSObject.Properties.Name) + @($chores | ForEach-Object { , $_.PSObject.Properties.Value })
    $workbook = [ClosedXML.Excel.XLWorkbook]::new()
    $sheet = $workbook.AddWorksheet('Chores')
    foreach ($row in 1..$rows.Count) {
        foreach ($column in 1..$rows[0].Count) {
            $text = [string] $rows[$row - 1][$column - 1]
            if ($text) {
                $sheet.Cell($row, $column).Value = $text -match '^\d+$' ? [double] $text : $text
            }
        }
    }
    $null = $sheet.RangeUsed().CreateTable('Chores')
    $workbook.SaveAs("$folder/Chores.xlsx")
    $workbook.Dispose()
    $folder
}

# It has no host, so a prompt is an error. The module is loaded already, and Invoke-Item opens no window.
function New-ExampleRunspace {
    $runspace = [runspacefactory]::CreateRunspace([initialsessionstate]::CreateDefault2())
    $runspace.Open()
    $null = [powershell]::Create($runspace).AddScript({
            Import-Module $args[0]
            function Import-Module { if ("$args" -notmatch 'RegularlyPS') { Microsoft.PowerShell.Core\Import-Module @args } }
            function Invoke-Item([Parameter(ValueFromPipeline)] $Path) { process { $null = Get-Item $Path } }
        }).AddArgument($Manifest).Invoke()
    $runspace
}

# Statements that fetch, build or install are left out: Install.Tests.ps1 runs those routes. A build task must still exist.
function Remove-Installation([string] $Code) {
    $ast = [scriptblock]::Create($Code).Ast
    $outside = '^(git|dotnet|\w+-PSResource\w*)$|build\.ps1$' + ($Code -match 'git clone' ? '|^(cd|Set-Location)$' : '')
    $tasks = (Get-Command "$Root/build.ps1").Parameters.Task.Attributes.ValidValues
    foreach ($statement in $ast.EndBlock.Statements | Sort-Object { $_.Extent.StartOffset } -Descending) {
        if ($statement.Find({ $args[0] -is [CommandAst] -and $args[0].GetCommandName() -match $outside }, $false)) {
            if ($statement.Extent.Text -match 'build\.ps1 +(\w+)' -and $Matches[1] -notin $tasks) {
                throw "build.ps1 has no task $($Matches[1])."
            }
            $Code = $Code.Remove($statement.Extent.StartOffset, $statement.Extent.Text.Length)
        }
    }
    $Code
}

# The example's errors. Its folder is also its home, and its output is formatted, so that the table views run too.
function Invoke-Example([string] $Code, [string] $Samples, [runspace] $Runspace) {
    $folder = New-Folder
    Get-ChildItem -LiteralPath $Samples | Copy-Item -Destination $folder -Recurse
    $Runspace.ResetRunspaceState()
    $shell = [powershell]::Create($Runspace)
    try {
        $null = $shell.AddScript({
                Set-Location -LiteralPath $args[0]
                (Get-PSProvider FileSystem).Home = $args[0]
                Set-Variable HOME $args[0] -Force
                $PROFILE = Join-Path $args[0] 'profile.ps1'
            }).AddArgument($folder).AddStatement().AddScript((Remove-Installation $Code), $true).AddCommand('Out-String')
        $null = Use-Environment @{ REGULARLYPS_DATABASE = $null; XDG_DATA_HOME = $folder } { $shell.Invoke() }
        $shell.Streams.Error | ForEach-Object ToString
    }
    catch {
        $_.ToString()
    }
    finally {
        $shell.Dispose()
    }
}
