BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'A value that has no effect' {
    BeforeEach {
        $env:REGULARLYPS_DATABASE = New-Export @'
INSERT INTO tasks (_id, name, period, lastperformed, firstdue, details, notifications_enabled) VALUES
    (1, 'Mop', 7, '2025-03-21', '2025-01-21', '', 1), (2, 'Dust', 7, NULL, '2025-01-21', '', 1);
'@
    }

    It 'gets one warning for <Script>' -ForEach @(
        @{ Script = { @{ Name = 'Mop'; Perod = 3 }, @{ Name = 'Dust'; Perod = 3 } | Set-RegularlyTask }; Warning = "'Perod'*no effect. Did you mean 'Period'?" }
        @{ Script = { 'Name,Period,Detials', 'Mop,7,wet' | ConvertFrom-Csv | Set-RegularlyTask }; Warning = "'Detials'*'Details'?" }
        @{ Script = { @{ Name = 'Iron'; Period = 3; Rooom = 'Hall' } | New-RegularlyTask | Out-Null }; Warning = "'Rooom'*'Room'?" }
        @{ Script = { @{ Name = 'Mop'; Colour = 'red' } | Set-RegularlyTask }; Warning = "'Colour'*no effect." }
        @{ Script = { [pscustomobject] @{ Name = 'Mop'; Colour = 'red' } | Set-RegularlyTask }; Warning = "'Colour'*no effect." }
        @{ Script = { Set-RegularlyTask * -FirstDue 2030-01-21 }; Warning = "FirstDue has no effect*: 'Mop'. *" }
        @{ Script = { @{ Name = 'Mop'; FirstDue = '2030-01-21' } | Set-RegularlyTask }; Warning = 'FirstDue has no effect*' }
        @{ Script = { New-RegularlyTask Iron 7 -FirstDue tomorrow -LastPerformed today | Out-Null }; Warning = 'FirstDue has no effect*' }
        @{ Script = { @{ Name = 'Mop'; Due = '2030-01-21' } | Set-RegularlyTask }; Warning = 'Due in a piped row has no effect*' }
    ) {
        $said = @(& $Script 3>&1)
        $said.Count | Should -Be 1
        $said[0] | Should -BeLike $Warning
    }

    It 'is not claimed of a column that is used for what it holds' {
        @{ Name = 'Mop'; Perod = 'monthly' } | Set-RegularlyTask 3>&1 | Should -Not -BeLike '*no effect*'
        (Get-RegularlyTask Mop).Period | Should -Be 30
    }

    It 'is not suspected in <_>' -ForEach @(
        { Set-RegularlyTask Dust -FirstDue 2030-01-21 }
        { Get-RegularlyTask | ConvertTo-Csv | ConvertFrom-Csv | Set-RegularlyTask }
        { Get-RegularlyTask | ConvertTo-Json | ConvertFrom-Json -AsHashtable | Set-RegularlyTask }
        { Get-RegularlyTask | Set-RegularlyTask -Database (New-Export) }
        { 'Name,Period,Supplies,Done,Order', 'Mop,7,bucket,x,1' | ConvertFrom-Csv | Set-RegularlyTask }
        { @{ Name = 'Mop'; Fortnights = 2 } | Set-RegularlyTask -Period { $_.Fortnights * 14 } }
        { [pscustomobject] @{ Name = 'Mop'; Period = 3; LastPerformed = & {} } | Set-RegularlyTask -ErrorAction Stop }
        { @{ Name = 'Mop'; NewName = 'Swab' } | Set-RegularlyTask }
    ) {
        & $_ 3>&1 | Should -BeNullOrEmpty
    }
}
