<#
.SYNOPSIS
Lists what scripts may rely on in the built module, a fact on each line.

.DESCRIPTION
A test compares the list with Interface.txt. After adding to the interface, build, and run this with -Update in a new
PowerShell. It refuses if a line of the file would go or become narrower, since that breaks someone's script.
#>
using namespace System.Management.Automation

param([switch] $Update, [string] $Path = (Join-Path $PSScriptRoot 'Interface.txt'))

$ErrorActionPreference = 'Stop'
$module = Import-Module (Join-Path (Split-Path $PSScriptRoot) 'RegularlyPS.psd1') -PassThru
$domain = [RegularlyPS.RegularlyTask].Assembly

function Format-Type([type] $Type) {
    if ($inner = [Nullable]::GetUnderlyingType($Type)) { "$(Format-Type $inner)?" }
    elseif ($Type.IsGenericType) { "$($Type.Name.Split('`')[0])<$($Type.GenericTypeArguments.ForEach({ Format-Type $_ }) -join ', ')>" }
    else { $Type.Name }
}

# Ordinal, so that the list is the same in every culture.
function Sort-Name([string[]] $Names) {
    [Array]::Sort($Names, [StringComparer]::Ordinal)
    $Names
}

function Get-ParameterFact([ParameterMetadata] $Parameter) {
    Format-Type $Parameter.ParameterType
    $Parameter.Aliases | ForEach-Object { "alias $_" }
    $Parameter.Attributes | Where-Object { $_ -is [ValidateSetAttribute] } | ForEach-Object { "one of $($_.ValidValues -join '|')" }
    foreach ($set in Sort-Name @($Parameter.ParameterSets.Keys)) {
        $use = $Parameter.ParameterSets[$set]
        if ($set -ne [ParameterAttribute]::AllParameterSets) { "in set $set" }
        if ($use.IsMandatory) { 'mandatory' }
        if ($use.Position -ge 0) { "position $($use.Position)" }
        if ($use.ValueFromPipeline) { 'piped' }
        if ($use.ValueFromPipelineByPropertyName) { 'piped by property' }
    }
}

function Get-CmdletLine([CmdletInfo] $Command) {
    "cmdlet $Command emits $($Command.OutputType.Name -join ', ')" + ($Command.DefaultParameterSet ? "; default set $($Command.DefaultParameterSet)" : '')
    foreach ($name in Sort-Name ($Command.Parameters.Keys | Where-Object { $_ -notin [Cmdlet]::CommonParameters })) {
        "parameter $Command -${name}: $((Get-ParameterFact $Command.Parameters[$name]) -join ', ')"
    }
}

function Get-TypeLine([type] $Type) {
    if ($Type.IsEnum) {
        return $Type.GetEnumValues() | ForEach-Object { "enum $Type.$_ = $([int] $_)" }
    }

    "type $Type : $(Format-Type $Type.BaseType)"
    $place = 0
    $Type.GetProperties() | Where-Object { $_.DeclaringType.Assembly -eq $domain } |
        ForEach-Object { "property $Type $((++$place)) $($_.Name): $(Format-Type $_.PropertyType)" + ($_.GetSetMethod() ? ', settable' : '') }
    Sort-Name @(@($Type.GetConstructors()) + $Type.GetMethods('Public, Instance, Static, DeclaredOnly').Where({ -not $_.IsSpecialName }) | ForEach-Object { "method $Type $_" })
}

# Import-ChoreSheet's rows have a property for each column that the sheet has, so this sheet has them all.
function Get-SheetRowLine {
    $folder = [IO.Directory]::CreateTempSubdirectory('RegularlyPS')
    try {
        Set-Content -LiteralPath "$folder/all.csv" -Value @(
            'Id,Name,Period,Owner,Room,Tags,LastPerformed,Due,FirstDue,Details,NotificationsEnabled,NotificationTime,NotificationPeriod,AddTag'
            '1,Mop,7,Alex,Hall,floors,2025-01-01,2025-01-08,2025-01-01,Wet,True,09:00,1,new'
        )
        $row, $place = (Import-ChoreSheet -LiteralPath "$folder/all.csv"), 0
        $row.PSObject.Properties | ForEach-Object { "property $($row.PSTypeNames[0]) $((++$place)) $($_.Name): $(Format-Type $_.Value.GetType())" }
    }
    finally {
        $folder.Delete($true)
    }
}

$lines = @(
    Sort-Name @($module.ExportedCmdlets.Keys) | ForEach-Object { Get-CmdletLine $module.ExportedCmdlets[$_] }
    Sort-Name $domain.GetExportedTypes().FullName | ForEach-Object { Get-TypeLine $domain.GetType($_) }
    Get-SheetRowLine
    $problems = $domain.GetType('RegularlyPS.Domain.Errors.Problems').GetMethods('Public, NonPublic, Static').Where({ -not $_.IsPrivate -and $_.ReturnType.Name -eq 'Problem' })
    Sort-Name ($problems.Name | Select-Object -Unique) | ForEach-Object { "error $_" }
)

if (-not $Update) {
    return $lines
}

if ($broken = & "$PSScriptRoot/Get-BrokenPromise.ps1" (Get-Content -LiteralPath $Path) $lines) {
    throw "The module no longer has these lines, or wider ones. $Path is as it was.`n$($broken -join "`n")"
}
[IO.File]::WriteAllText($Path, ($lines -join "`n") + "`n")
