# A cmdlet's MAML: words from its page, syntax and types from the cmdlet itself.
using namespace System.Management.Automation
using namespace System.Xml.Linq

$Namespaces = @{
    msh     = [XNamespace] 'http://msh'
    maml    = [XNamespace] 'http://schemas.microsoft.com/maml/2004/10'
    command = [XNamespace] 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = [XNamespace] 'http://schemas.microsoft.com/maml/dev/2004/10'
}

function New-Element([string] $Name, [object[]] $Content, [Collections.IDictionary] $Attributes = @{}) {
    $prefix, $localName = $Name.Split(':')
    $element = [XElement]::new($Namespaces[$prefix].GetName($localName))
    foreach ($key in $Attributes.Keys) {
        $element.SetAttributeValue($key, $Attributes[$key])
    }
    foreach ($item in $Content) {
        $element.Add($item)
    }
    $element
}

function New-Prose([string] $Name, [object[]] $Blocks) {
    New-Element $Name @(foreach ($block in $Blocks) { New-Element maml:para (Get-PlainText $block) })
}

function New-TypeName([string] $Name) {
    New-Element dev:type (New-Element maml:name $Name)
}

# $Use is the parameter's place in one parameter set, or in each of them.
function New-Parameter([CmdletInfo] $Command, [CommandParameterInfo[]] $Use, [object] $Section, [switch] $InSyntax) {
    $parameter = $Use[0]
    $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
    $itemType = $type.GetElementType() ?? $type
    $choices = @($itemType.IsEnum ? $itemType.GetEnumNames() : @($parameter.Attributes | Where-Object { $_ -is [ValidateSetAttribute] } | ForEach-Object ValidValues))
    $isSwitch = $type -eq [switch]
    $default = $Command.ImplementingType.GetProperty($parameter.Name)?.GetValue([Activator]::CreateInstance($Command.ImplementingType))
    $binding = @(if ($Use.ValueFromPipeline -contains $true) { 'ByValue' }; if ($Use.ValueFromPipelineByPropertyName -contains $true) { 'ByPropertyName' })

    New-Element command:parameter @(
        New-Element maml:name $parameter.Name
        if (-not $InSyntax) { New-Prose maml:description $Section.Blocks }
        if ($choices) { New-Element command:parameterValueGroup @($choices | ForEach-Object { New-Element command:parameterValue $_ @{ required = 'false' } }) }
        if (-not $isSwitch -and -not ($InSyntax -and $choices)) { New-Element command:parameterValue $type.Name @{ required = 'true' } }
        New-TypeName $type.Name
        New-Element dev:defaultValue ($isSwitch ? 'False' : $default ? "$default" : 'None')
    ) ([ordered] @{
            required      = $Use.IsMandatory -notcontains $false
            globbing      = [bool] ($parameter.Attributes | Where-Object { $_ -is [SupportsWildcardsAttribute] })
            pipelineInput = $binding ? "True ($($binding -join ', '))" : 'False'
            position      = $parameter.Position -ge 0 ? $parameter.Position : 'named'
            aliases       = $parameter.Aliases.Count ? $parameter.Aliases -join ', ' : 'none'
        })
}

function New-Example([object] $Section, [int] $Number) {
    $code = $Section.Blocks.Find({ $args[0] -is [Markdig.Syntax.CodeBlock] })
    $remarks = $Section.Blocks.FindAll({ -not [object]::ReferenceEquals($args[0], $code) })
    New-Element command:example @(
        New-Element maml:title "--- Example ${Number}: $($Section.Title) ---"
        New-Element dev:code ($null -eq $code ? '' : (Get-PlainText $code))
        # Get-Help runs the paragraphs of a remark together, and into the next example, so they are parted here.
        New-Element dev:remarks (New-Element maml:para ((@(foreach ($block in $remarks) { Get-PlainText $block }) -join "`n`n") + "`n"))
    )
}

# Positional parameters lead, the others keep the page's order, and -WhatIf and -Confirm close.
function Get-OwnParameter([CommandParameterSetInfo] $Set, [object] $Described) {
    $order = @($Described.Sections | ForEach-Object Title) + '-WhatIf', '-Confirm'
    $Set.Parameters | Where-Object Name -NotIn ([Cmdlet]::CommonParameters) |
        Sort-Object -Stable { $_.Position -lt 0 }, Position, { $order.IndexOf("-$($_.Name)") }
}

# $Shared is the section that describes the parameters which no page repeats.
function New-CommandHelp([CmdletInfo] $Command, [object] $Page, [object] $Shared) {
    $own = Get-Section $Page Parameters
    $uses = @($Command.ParameterSets | ForEach-Object { Get-OwnParameter $_ $own })
    $number = 0

    New-Element command:command @(
        New-Element command:details @(
            New-Element command:name $Command.Name
            New-Element command:verb $Command.Verb
            New-Element command:noun $Command.Noun
            New-Prose maml:description $Page.Blocks
        )
        New-Prose maml:description (Get-Section $Page Description).Blocks
        New-Element command:syntax @(foreach ($set in $Command.ParameterSets) {
                New-Element command:syntaxItem @(
                    New-Element maml:name $Command.Name
                    Get-OwnParameter $set $own | ForEach-Object { New-Parameter $Command $_ -InSyntax }
                )
            })
        New-Element command:parameters @(foreach ($name in $uses | ForEach-Object Name | Select-Object -Unique) {
                New-Parameter $Command ($uses | Where-Object Name -EQ $name) (Get-Section ($name -in [Cmdlet]::OptionalCommonParameters ? $Shared : $own) "-$name")
            })
        New-Element command:inputTypes @(
            $types = @($uses | Where-Object { $_.ValueFromPipeline -or $_.ValueFromPipelineByPropertyName } | ForEach-Object { $_.ParameterType.ToString() } | Select-Object -Unique)
            foreach ($name in $types ? $types : 'None') { New-Element command:inputType (New-TypeName $name) }
        )
        New-Element command:returnValues @($Command.OutputType | ForEach-Object { New-Element command:returnValue (New-TypeName $_.Name) })
        New-Element command:examples @((Get-Section $Page Examples).Sections | ForEach-Object { New-Example $_ (++$number) })
        New-Element command:relatedLinks @(
            @(Get-LinkText (Get-Section $Page 'See also') docs/cmdlets) + 'about_RegularlyPS' | Select-Object -Unique |
                ForEach-Object { New-Element maml:navigationLink @(New-Element maml:linkText $_; New-Element maml:uri) }
        )
    )
}
