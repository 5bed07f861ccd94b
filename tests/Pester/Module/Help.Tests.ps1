BeforeDiscovery {
    $root = Split-Path (Split-Path (Split-Path $PSScriptRoot))
    $cmdlets = (Import-PowerShellDataFile -LiteralPath "$root/RegularlyPS.psd1").CmdletsToExport
    $pages = @(Get-ChildItem -LiteralPath $root -Filter *.md) + @(Get-ChildItem -LiteralPath "$root/docs" -Filter *.md -Recurse) |
        ForEach-Object { [IO.Path]::GetRelativePath($root, $_.FullName) }
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$Root/src/Build/Help/Markdown.ps1"
}

Describe '<_>' -ForEach $cmdlets {
    BeforeAll {
        $name = $_
        $command = Get-Command $name -Module RegularlyPS -ErrorAction Stop
        $help = Get-Help $name -Full
    }

    It 'has an approved verb and an OutputType' {
        $command.Verb | Should -BeIn (Get-Verb).Verb
        $command.OutputType | Should -Not -BeNullOrEmpty
    }

    It 'has a page that describes its parameters and no others' {
        $page = Read-Page (Join-Path $Root "docs/cmdlets/$name.md")
        $common = [Management.Automation.Cmdlet]::CommonParameters + [Management.Automation.Cmdlet]::OptionalCommonParameters

        $page.Title | Should -BeExactly $name
        $page.Sections.Title | Should -Be 'Description', 'Parameters', 'Examples', 'See also'
        (Get-Section $page Parameters).Sections.Title | Sort-Object |
            Should -BeExactly ($command.Parameters.Keys | Where-Object { $_ -notin $common } | ForEach-Object { "-$_" } | Sort-Object)
    }

    It 'has help with a synopsis, a description, words on every parameter, and examples that use it' {
        $help.details.description.Text | Should -Not -BeNullOrEmpty
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.parameters.parameter | Where-Object { -not $_.description.Text } | ForEach-Object name | Should -BeNullOrEmpty
        $help.examples.example.code -match $name | Should -Not -BeNullOrEmpty
        $help.examples.example | Where-Object { -not $_.code } | ForEach-Object title | Should -BeNullOrEmpty
    }
}

Describe 'Get-Help' {
    It 'takes syntax, types and defaults from the cmdlet' {
        $tag = Get-Help Add-RegularlyTag -Parameter Tag
        $name = Get-Help Get-RegularlyTask -Parameter Name

        $tag.required, $tag.position, $tag.type.name | Should -Be 'true', '0', 'String[]'
        $name.required, $name.globbing | Should -Be 'false', 'true'
        (Get-Help Get-RegularlyTask -Parameter InputObject).pipelineInput | Should -Be 'True (ByValue)'
        (Get-Help Get-RegularlyForecast -Parameter Days).defaultValue | Should -Be '28'
        (Get-Help Get-RegularlyTask).syntax | Out-String -Width 500 | Should -Match '\[\[-Name\] <String\[\]>\].*\[-Status \{Overdue \| '
        (Get-Help Get-RegularlyTask).returnValues.returnValue.type.name | Should -Be 'RegularlyPS.RegularlyTask'
    }

    It 'shows no Markdown' {
        (Get-Help Export-ChoreStats -Full), (Get-Help about_RegularlyPS) | Out-String | Should -Not -Match '`|\]\(|##'
    }

    It 'finds about_RegularlyPS from the checkout, and it fits 80 columns' {
        $topic = Get-Help about_RegularlyPS

        $topic.Synopsis | Should -BeLike 'Household chores*'
        $topic -split '\r?\n' | Where-Object Length -GT 80 | Should -BeNullOrEmpty
    }
}

Describe 'The manual' {
    BeforeAll {
        # The anchors that GitHub makes of a page's headings.
        function Get-Anchor([string] $Path) {
            foreach ($heading in @(Find-Markdown (Read-Markdown $Path) HeadingBlock)) {
                (Get-PlainText $heading).ToLowerInvariant() -replace '[^\w\- ]' -replace ' ', '-'
            }
        }
    }

    It 'lists every cmdlet in about_RegularlyPS' {
        $lists = (Get-Content -LiteralPath "$Root/docs/about_RegularlyPS.md") -match '^- \w[\w ]*: '

        # In "Get-, New- and Set-RegularlyTag", a verb goes with the next noun.
        Get-Command -Module RegularlyPS | Where-Object { -not ($lists -cmatch "$($_.Verb)-((,| and) \w+-)*$($_.Noun)\b") } | Should -BeNullOrEmpty
    }

    It 'has no page for a cmdlet that does not exist' {
        (Get-ChildItem -LiteralPath "$Root/docs/cmdlets").BaseName | Where-Object { $_ -cnotin (Get-Command -Module RegularlyPS).Name } | Should -BeNullOrEmpty
    }

    It 'has only links that lead somewhere in <_>' -ForEach $pages {
        $page = Join-Path $Root $_
        $broken = foreach ($link in @(Find-Markdown (Read-Markdown $page) LinkInline)) {
            if ($link.Url -notmatch '^\w+:') {
                $file, $anchor = [uri]::UnescapeDataString($link.Url).Split('#')
                $target = $file ? [IO.Path]::GetFullPath($file, (Split-Path $page)) : $page
                if (-not $target.StartsWith($Root) -or -not (Test-Path -LiteralPath $target) -or ($anchor -and $anchor -notin (Get-Anchor $target))) {
                    $link.Url
                }
            }
        }

        $broken | Should -BeNullOrEmpty
    }
}
