# Runs every powershell block of the README and the docs, each in a new folder that holds the sample files.
BeforeDiscovery {
    $root = Split-Path (Split-Path (Split-Path $PSScriptRoot))
    . "$root/src/Build/Help/Markdown.ps1"
    $examples = foreach ($page in @(Get-ChildItem -LiteralPath $root -Filter *.md) + @(Get-ChildItem -LiteralPath "$root/docs" -Filter *.md -Recurse)) {
        foreach ($block in @(Find-Markdown (Read-Markdown $page.FullName) FencedCodeBlock)) {
            if ($block.Info -eq 'powershell') {
                @{ Place = "$([IO.Path]::GetRelativePath($root, $page.FullName)):$($block.Line + 1)"; Code = Get-PlainText $block }
            }
        }
    }
}

BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/../Environment.Common.ps1"
    . "$PSScriptRoot/../Examples.Common.ps1"
    $samples = New-SampleFolder
    $runspace = New-ExampleRunspace
}

AfterAll {
    $runspace.Dispose()
}

Describe 'The example' {
    It 'at <Place> runs without error' -ForEach $examples {
        Invoke-Example $Code $samples $runspace | Should -BeNullOrEmpty
    }
}

Describe 'The runner of examples' {
    It 'reports <Fault>' -ForEach @(
        @{ Fault = 'an error that does not stop the example'; Code = "Get-RegularlyTask 'No such chore'; 1" }
        @{ Fault = 'an unknown parameter'; Code = 'Get-RegularlyTask -Colour red' }
        @{ Fault = 'a missing mandatory parameter'; Code = 'Add-RegularlyTag' }
        @{ Fault = 'a syntax error'; Code = 'Get-RegularlyTask |' }
        @{ Fault = 'a build task that does not exist'; Code = './build.ps1 Deploy' }
        @{ Fault = 'a fault after a build task'; Code = "./build.ps1 Install`nGet-RegularlyChore" }
        @{ Fault = 'opening a file that was not written'; Code = 'Invoke-Item report.html' }
    ) {
        Invoke-Example $Code $samples $runspace | Should -Not -BeNullOrEmpty
    }

    It 'keeps an example from the home folder and from the next example' {
        Invoke-Example '$env:REGULARLYPS_DATABASE = "gone.db"; $global:left = 1; Get-Item ~/mine.db, $HOME/theirs.db' $samples $runspace | Should -BeNullOrEmpty
        Invoke-Example 'Get-RegularlyTask; if ($left) { throw "A variable was left." }' $samples $runspace | Should -BeNullOrEmpty
    }
}
