# What the simulated household does before a job. None of it is timed.

function Import-TestKit {
    Add-Type -LiteralPath (Join-Path (Get-OutputFolder RegularlyPS.TestKit) 'RegularlyPS.TestKit.dll')
}

# At the desk, every tenth task gets a new period and a completion, and one task is new.
function Edit-Household([string] $Path, [int] $Offset) {
    $some = Get-RegularlyTask -Database $Path | Where-Object { $_.Id % 10 -eq $Offset }
    $some | Set-RegularlyTask -Period { $_.Period + 1 } -LastPerformed (Get-Date)
    $null = New-RegularlyTask "New on side $Offset" 7 -Tag chores -Database $Path
}

# The same edits on a phone, whose export comes without a history file.
function Edit-Export([string] $Path, [int] $Offset) {
    Edit-Household $Path $Offset
    Remove-Item -LiteralPath "$Path.history"
}

# Every tenth period in the workbook is raised.
function Edit-Workbook([string] $Path) {
    Import-TestKit
    [RegularlyPS.TestKit.Typist]::RaiseEveryTenth((Convert-Path $Path), 'C')
}

# Two phones that have made one trip to household.db, and have been used since.
function Initialize-Phones {
    Copy-Item regularly.db alex.db
    Copy-Item regularly.db sam.db
    $null = Sync-RegularlyHousehold alex.db, sam.db -Database household.db
    Edit-Export alex.db 1
    Edit-Export sam.db 2
}
