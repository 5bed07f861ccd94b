# Turns docs/cmdlets into MAML and about_RegularlyPS.md into text. It imports the module, so it runs in a PowerShell of its own.
# A page or a parameter that is missing is left out here, and fails a test.
param([string] $Folder)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/../Common.ps1"
. "$PSScriptRoot/Markdown.ps1"
. "$PSScriptRoot/Maml.ps1"

# Get-Help prints a topic as it stands, so it is wrapped here, to 80 columns.
function Format-Topic([object] $Section) {
    $indent = $Section.Level -gt 2 ? ' ' * 8 : ' ' * 4
    $Section.Level -gt 2 ? "    $($Section.Title)" : $Section.Title.ToUpperInvariant()
    if ($Section.Title -eq 'See also') {
        Get-LinkText $Section docs | ForEach-Object { "$indent$_" }
        return
    }

    foreach ($block in $Section.Blocks) {
        foreach ($line in (Get-PlainText $block).Split("`n")) {
            if ($block -is [Markdig.Syntax.CodeBlock]) {
                "$indent    $line"
                continue
            }
            $hanging = ' ' * ($line -match '^(-|\d+\.) ' ? $Matches[0].Length : 0)
            $parts = [regex]::Matches($line, "\S.{0,$(77 - $indent.Length - $hanging.Length)}(?=\s|$)|\S+").Value
            $indent + ($parts -join "`n$indent$hanging")
        }
        ''
    }
    $Section.Sections | ForEach-Object { Format-Topic $_ }
}

$module = Import-Module $Manifest -PassThru
$about = Read-Page (Join-Path $Root 'docs/about_RegularlyPS.md')
$shared = Get-Section $about 'Trying a change first'

$commands = foreach ($command in $module.ExportedCmdlets.Values) {
    $page = Join-Path $Root "docs/cmdlets/$($command.Name).md"
    if (Test-Path -LiteralPath $page) {
        New-CommandHelp $command (Read-Page $page) $shared
    }
}
$help = New-Element msh:helpItems $commands @{ schema = 'maml' }
foreach ($prefix in 'maml', 'command', 'dev') {
    $help.SetAttributeValue([Xml.Linq.XNamespace]::Xmlns.GetName($prefix), $Namespaces[$prefix].NamespaceName)
}

$null = [IO.Directory]::CreateDirectory($Folder)
$help.Save((Join-Path $Folder 'RegularlyPS.Commands.dll-Help.xml'))

# PowerShell takes a topic's synopsis from its fifth line.
Set-Content -LiteralPath (Join-Path $Folder 'about_RegularlyPS.help.txt') -Value @(
    'TOPIC', "    $($about.Title)", '', 'SHORT DESCRIPTION', "    $(Get-PlainText $about.Blocks[0])", ''
    $about.Sections | ForEach-Object { Format-Topic $_ }
)
