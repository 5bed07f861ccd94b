# Reads the manual's pages with the Markdig that PowerShell carries. The tests of the docs use it too.

function Read-Markdown([string] $Path) {
    , (ConvertFrom-Markdown -LiteralPath $Path).Tokens
}

# Everything of a kind, such as LinkInline, at any depth.
function Find-Markdown([object] $Container, [string] $Kind) {
    foreach ($node in [Markdig.Syntax.MarkdownObjectExtensions]::Descendants($Container)) {
        if ($node.GetType().Name -eq $Kind) {
            , $node
        }
    }
}

# A page as a tree: each section has a Title, the Blocks under its heading, and its own Sections.
function Read-Page([string] $Path) {
    $open = [Collections.Generic.Stack[object]]::new()
    $file = New-Section '' 0
    $open.Push($file)
    foreach ($block in (Read-Markdown $Path)) {
        if ($block -is [Markdig.Syntax.HeadingBlock]) {
            while ($open.Peek().Level -ge $block.Level) {
                $null = $open.Pop()
            }
            $section = New-Section (Get-PlainText $block) $block.Level
            $open.Peek().Sections.Add($section)
            $open.Push($section)
        }
        elseif ($block -isnot [Markdig.Syntax.LinkReferenceDefinitionGroup]) {
            $open.Peek().Blocks.Add($block)
        }
    }
    $file.Sections.Count ? $file.Sections[0] : $file
}

function New-Section([string] $Title, [int] $Level) {
    [pscustomobject] @{ Title = $Title; Level = $Level; Blocks = [Collections.Generic.List[object]]::new(); Sections = [Collections.Generic.List[object]]::new() }
}

# The section of that title, or an empty one.
function Get-Section([object] $Parent, [string] $Title) {
    ($Parent.Sections | Where-Object Title -CEQ $Title | Select-Object -First 1) ?? (New-Section $Title ($Parent.Level + 1))
}

# A paragraph becomes one line, a list a line for each item; code stays as it is.
function Get-PlainText([object] $Node) {
    if ($Node -is [Markdig.Syntax.CodeBlock]) {
        return $Node.Lines.ToString()
    }
    if ($Node -is [Markdig.Syntax.LeafBlock]) {
        return $null -eq $Node.Inline ? '' : (Get-PlainText $Node.Inline)
    }
    if ($Node -is [Markdig.Syntax.ContainerBlock]) {
        $text = @(foreach ($child in $Node) { Get-PlainText $child }) -join "`n"
        if ($Node -is [Markdig.Syntax.ListItemBlock]) {
            $text = ($Node.Parent.IsOrdered ? "$($Node.Order). " : '- ') + $text.Replace("`n", "`n  ")
        }
        return $text
    }

    -join @(foreach ($inline in $Node) {
            switch ($inline.GetType().Name) {
                'LiteralInline' { $inline.Content.ToString() }
                'CodeInline' { $inline.Content }
                'LineBreakInline' { ' ' }
                'AutolinkInline' { $inline.Url }
                'HtmlInline' { $inline.Tag }
                'HtmlEntityInline' { $inline.Transcoded.ToString() }
                default { Get-PlainText $inline }
            }
        })
}

# Get-Help shows no Markdown files, so a link to a page that is not a help topic says where the page is.
function Get-LinkText([object] $Section, [string] $Folder) {
    foreach ($block in $Section.Blocks) {
        foreach ($link in @(Find-Markdown $block LinkInline)) {
            $text = Get-PlainText $link
            if ($link.Url -match '(^|/)(\w+-\w+|about_\w+)\.md$' -and $Matches[2] -ceq $text) {
                $text
            }
            else {
                $address = [uri]::new([uri] "source://root/$Folder/", $link.Url)
                "${text}: " + ($address.Scheme -eq 'source' ? "$($address.AbsolutePath.TrimStart('/')) in the module's source" : $link.Url)
            }
        }
    }
}
