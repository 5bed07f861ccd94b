BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    # Runs the script in a host that answers each prompt with what $Answer returns for its text.
    function Invoke-Answering([string] $Script, [Func[string, string]] $Answer) {
        [RegularlyPS.TestKit.ScriptedHost]::Run("Import-Module '$Manifest'; $Script", $Answer)
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe '-WhatIf and -Confirm' {
    BeforeEach {
        $env:REGULARLYPS_DATABASE = $db = New-Export "INSERT INTO tasks (name, period, details, notifications_enabled) VALUES ('Dust', 7, '', 1), ('Mop', 7, '', 1)"
        $before = Get-Hash $db
    }

    It 'shows old and new, and writes and emits nothing, under <_>' -ForEach 'Set-RegularlyTask * -Period 9 -PassThru -WhatIf', '$WhatIfPreference = $true; Set-RegularlyTask * -Period 9 -PassThru' {
        Invoke-Answering $_ | Should -Be "What if: 'Dust': Period 7 -> 9", "What if: 'Mop': Period 7 -> 9"
        Get-Hash $db | Should -Be $before
    }

    It 'asks nothing unasked, not even under -Debug' {
        Invoke-Answering "Set-RegularlyTask Dust -Period biweekly -Debug 5>`$null; Remove-RegularlyTask Missing, * -Debug 2>`$null 5>`$null" | Should -Not -BeLike 'Prompt*'
        $Sql::Query($db, 'SELECT * FROM tasks') | Should -BeNullOrEmpty
    }

    It 'writes and emits only the approved tasks, and no tag that only a declined one needed' {
        $script = "(Get-RegularlyTask | Set-RegularlyTask -AddTag { 'for ' + `$_.Name } -Confirm -PassThru).Name"
        (Invoke-Answering $script { param($text) $text -like '*Dust*' ? 'No' : 'Yes' })[-1] | Should -Be Mop
        $Sql::Query($db, 'SELECT taskid, tagname FROM tags LEFT JOIN tasktags ON tagid = tags._id') | Should -Be '2|for Mop'
    }

    It 'obeys $ConfirmPreference' {
        $null = Invoke-Answering "`$ConfirmPreference = 'Low'; Remove-RegularlyTask *" { 'No to All' }
        Get-Hash $db | Should -Be $before
    }

    It 'holds no lock while it asks, and writes nothing if the approved change now differs' {
        $output = Invoke-Answering 'Set-RegularlyTask Dust -Period 9 -Confirm' { Set-RegularlyTask Dust -Period 8; 'Yes' }
        $output[-1] | Should -Be 'Error: ChangedMeanwhile'
        (Get-RegularlyTask Dust).Period | Should -Be 8
    }

    It 'goes ahead if only other rows changed meanwhile' {
        $null = Invoke-Answering 'New-RegularlyTask Sweep 9 -Confirm' { $null = New-RegularlyTask Other 1; 'Yes' }
        $Sql::Query($db, 'SELECT _id, name FROM tasks WHERE _id > 2') | Should -Be '3|Other', '4|Sweep'
    }
}
