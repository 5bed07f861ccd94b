# For the tests of Sync-RegularlyHousehold, with the simulated phones of Phones.Common.ps1.

. "$PSScriptRoot/Phones.Common.ps1"

# The trip with household.db: its object, its warnings, its errors, and all that a terminal of 80 columns shows.
function Sync-Household([string[]] $Path, [hashtable] $More = @{}) {
    $arguments = $Path ? @{ Path = $Path } : @{}
    $said = @(Sync-RegularlyHousehold @arguments -Database household.db @More *>&1)
    $trips = @($said.Where{ $_ -is [RegularlyPS.RegularlyTrip] })
    $warnings = @($said.Where{ $_ -is [Management.Automation.WarningRecord] }.ForEach{ "$_" })
    $view = @($trips | Out-String -Width 80 -Stream) -replace '\e\[[\d;]*m'
    [pscustomobject] @{
        Trip     = $trips[0]
        Said     = $said
        Warnings = $warnings
        View     = $view -ne ''
        Height   = $view.Count + ($warnings.ForEach{ [regex]::Matches("WARNING: $_", '\S.{0,78}(?= |$)|\S+').Count } | Measure-Object -Sum).Sum
    }
}

function Complete-Week([hashtable] $More = @{}) {
    Export-Phone
    Sync-Household -More $More
    Import-Phone
}

# A workbook of the three chores, with columns Name, Period, Owner and Room.
function New-Workbook([string[]] $MoreRows) {
    $null = [RegularlyPS.TestKit.KeptBook]::Create("$PWD/Chores.xlsx", @('Name|Period|Owner|Room', 'Sheets|14|Alex|', 'Plants|7|Sam|', 'Windows|90||') + $MoreRows -ne $null)
}

function Set-Cell([string] $Address, [string] $Text) {
    [RegularlyPS.TestKit.KeptBook]::new("$PWD/Chores.xlsx").Type($Address, $Text)
}

# Makes a history's list of phones say that they lie here, as they would for the household that it was written for.
function Move-RememberedPaths([string] $From) {
    $stored = [Convert]::FromHexString(@($Sql::Query("$PWD/household.db.history", "SELECT hex(content) FROM memories WHERE name = 'phones'"))[0])
    $list = [IO.StreamReader]::new([IO.Compression.GZipStream]::new([IO.MemoryStream]::new($stored), [IO.Compression.CompressionMode]::Decompress)).ReadToEnd() | ConvertFrom-Json -DateKind String
    $list.phones | ForEach-Object { $_[0] = Convert-Path $_[0].Replace($From, '.') }
    $bytes = [IO.MemoryStream]::new()
    $writer = [IO.StreamWriter]::new([IO.Compression.GZipStream]::new($bytes, [IO.Compression.CompressionMode]::Compress))
    $writer.Write(($list | ConvertTo-Json -Depth 3))
    $writer.Dispose()
    $Sql::Execute("$PWD/household.db.history", "UPDATE memories SET content = x'$([Convert]::ToHexString($bytes.ToArray()))' WHERE name = 'phones'")
}
