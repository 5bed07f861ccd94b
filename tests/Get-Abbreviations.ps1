<#
.SYNOPSIS
Lists how far each parameter and alias of each cmdlet can be shortened, as Da[tabase]. A shorter prefix that binds by
itself is listed as E=Everywhere.

.DESCRIPTION
Abbreviations.txt is this list as of the last release, and a test checks that all of them still bind. At a release, run
this in a new PowerShell and save what it prints as that file.
#>
param([string] $Manifest = (Join-Path (Split-Path $PSScriptRoot) 'RegularlyPS.psd1'))

function Format-Abbreviation([Management.Automation.CmdletInfo] $Command, [string] $Word) {
    $meant = $Command.ResolveParameter($Word).Name
    $lengths = @(1..$Word.Length | Where-Object { $meant -eq $(try { $Command.ResolveParameter($Word.Substring(0, $_)).Name } catch { $null }) })
    $shortest = $Word.Length
    while ($shortest - 1 -in $lengths) { $shortest-- }

    $shortest -eq $Word.Length ? $Word : $Word.Insert($shortest, '[') + ']'
    $lengths -lt $shortest | ForEach-Object { "$($Word.Substring(0, $_))=$Word" }
}

foreach ($command in (Import-Module $Manifest -PassThru).ExportedCmdlets.Values | Sort-Object Name) {
    $words = $command.Parameters.Values | ForEach-Object { $_.Name; $_.Aliases } | Sort-Object
    "$command $($words | ForEach-Object { Format-Abbreviation $command $_ })"
}
