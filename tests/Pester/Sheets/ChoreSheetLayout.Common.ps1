# Dot-sourced by the tests of showing and correcting how a list is read.

. "$PSScriptRoot/../KeptSheets.ps1"

function New-List([string[]] $Lines, [string] $Name = 'Chores.csv') {
    $path = Join-Path (New-Folder) $Name
    Set-Content -LiteralPath $path -Value $Lines
    $path
}

function Get-Chores([string] $Path) {
    $rows = Import-ChoreSheet $Path -ErrorAction Stop -WarningAction Ignore @args | Select-Object Room, Name, Period, Owner
    @($rows).ForEach{ "$($_.Room)/$($_.Name)=$($_.Period) $($_.Owner -join '+')".Trim('/ ') } -join '; '
}

# Runs the Set-ChoreSheetLayout command that a message ends with.
function Invoke-Advice([string] $Message) {
    $Message | Should -Match "Set-ChoreSheetLayout '"
    & ([scriptblock]::Create($Message.Substring($Message.LastIndexOf("Set-ChoreSheetLayout '"))))
}
