BeforeAll {
    . "$PSScriptRoot/../Common.ps1"

    function Get-Offers([string] $Line) { (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText }
}

Describe 'Tab completion' {
    BeforeAll {
        $other = New-Export @'
INSERT INTO tasks (name, period, details, notifications_enabled) VALUES
    ('Dust', 7, '', 1), ('dust', 7, '', 1), ('Sam''s $5 [jar]; ‘x’', 7, '', 1), ('007', 0, '', 1), ('a, b', 1, '', 1);
INSERT INTO tags VALUES (1, 'far away', 0);
'@
        $global:otherFolder = Split-Path $other
        Push-Location (Split-Path (New-Sample))
        Export-ChoreSheet 'my list.xlsx'
        Suspend-RegularlyTask Vacuum
        Suspend-RegularlyTask 'Water plants' -From tomorrow -Until 'in 5 days'
        Set-RegularlyTask 'Clean the oven' -Season May-Jul
        Set-Content broken.db 'text'
    }

    AfterAll { Pop-Location; Remove-Variable otherFolder -Scope Global }

    It 'completes <Line>' -ForEach @(
        @{ Line = 'Complete-RegularlyTask wat'; Offers = "'Water plants'" }
        @{ Line = "Set-RegularlyTask -Name 'Clean the "; Offers = "'Clean the fridge'", "'Clean the oven'" }
        @{ Line = 'Measure-RegularlyTask Vacuum, kett'; Offers = "'Descale the kettle'" }
        @{ Line = 'Resume-RegularlyTask '; Offers = 'Vacuum', "'Water plants'" }
        @{ Line = 'Set-RegularlyTask Vacuum -Season ma'; Offers = "'May-Jul'", "'Mar-May'" }
        @{ Line = 'Add-RegularlyTag Kit'; Offers = 'Kitchen' }
        @{ Line = 'Remove-RegularlyTag chores Vac'; Offers = 'Vacuum' }
        @{ Line = 'Set-RegularlyTag liv'; Offers = "'Living room'" }
        @{ Line = 'Export-ChoreSheet x.xlsx -Tag ha'; Offers = 'habits' }
        @{ Line = 'Get-RegularlyTask -Owner '; Offers = 'Alex', 'Sam' }
        @{ Line = 'Complete-RegularlyTask Vacuum -Room liv'; Offers = "'Living room'" }
        @{ Line = 'Get-RegularlyTask -Database $otherFolder/regularly.db -Id '; Offers = '1', '2', '3', '4', '5' }
        @{ Line = 'Complete-RegularlyTask Vacuum -Date ye'; Offers = 'yesterday' }
        @{ Line = "Complete-RegularlyTask Vacuum -Date 'last t"; Offers = "'last Tuesday'", "'last Thursday'" }
        @{ Line = 'Set-RegularlyTask Vacuum -FirstDue to'; Offers = 'today', 'tomorrow' }
        @{ Line = 'Import-ChoreSheet x.csv -Culture de-A'; Offers = "'de-AT'" }
        @{ Line = 'New-RegularlyTask Mop twice'; Offers = "'twice a week'", "'twice a month'" }
        @{ Line = "Import-ChoreSheet 'my list.xlsx' -Worksheet Ch"; Offers = 'Chores' }
        @{ Line = 'Sync-RegularlyPhone -Prefer dat'; Offers = 'Database' }
        @{ Line = 'Sync-ChoreSheet my*.xlsx -Table '; Offers = 'Chores' }
        @{ Line = 'Get-RegularlyTask -Database "$otherFolder/regularly.db" -Name du'; Offers = 'Dust' }
        @{ Line = 'Get-RegularlyTask -Database $otherFolder/regularly.db | Add-RegularlyTag '; Offers = "'far away'" }
        @{ Line = 'Get-RegularlyDatabase $otherFolder/regularly.db | Get-RegularlyTask -Tag '; Offers = "'far away'" }
    ) {
        Get-Offers $Line | Should -BeExactly $Offers
    }

    It 'quotes every name so that the command finds just that task' {
        $line = "Get-RegularlyTask -Database '$other' -Name "
        Get-Offers $line | ForEach-Object { (Invoke-Expression "$line $_").Id } | Sort-Object | Should -Be 1, 2, 3, 4, 5
    }

    It 'offers file names only for the parameters that take files' {
        $takesFile = '^(\w*Path|Database|Destination|Base|Prefer|Sheet)$'
        $offeringFiles = foreach ($command in Get-Command -Module RegularlyPS) {
            $command.Parameters.Values |
                Where-Object { -not $_.SwitchParameter -and $_.Name -notmatch $takesFile } |
                Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) |
                ForEach-Object { "$command -$($_.Name) " } |
                Where-Object { @(Get-Offers $_) + @(Get-Offers "${_}broke") -like '*broken.db*' }
        }

        $offeringFiles -join ', ' | Should -BeNullOrEmpty
        Get-Offers 'Get-RegularlyTask -Database broke' | Should -BeLike '*broken.db'
    }

    It 'offers only days that the parameter takes, for <_>' -ForEach 'Get-RegularlyCompletion -From', 'Get-RegularlyTask -AsOf' {
        $line = $_
        $offers = Get-Offers "$line "
        $offers.Count | Should -BeGreaterThan 10
        Get-ErrorId { $offers | ForEach-Object { Invoke-Expression "$line $_ -Name Vacuum" } } | Should -BeNullOrEmpty
    }

    It 'offers nothing, throws nothing and creates nothing for <_>' -ForEach @(
        'Get-RegularlyTask -Database missing.db -Name '
        'Get-RegularlyTask -Database broken.db -Tag '
        'Get-RegularlyTask -Database (New-Item made.db) -Name '
        'Import-ChoreSheet broken.db -Table '
        'Get-RegularlyTask my'
    ) {
        $before = (Get-ChildItem -Force).Name
        Get-Offers $_ | Should -BeNullOrEmpty
        (Get-ChildItem -Force).Name | Should -Be $before
    }
}
