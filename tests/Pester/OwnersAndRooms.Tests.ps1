BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    function Get-Done { $Sql::Query($db, 'SELECT taskid FROM log ORDER BY 1') -join ' ' }
    function Get-Ids([object[]] $Tasks) { ($Tasks.Id | Sort-Object) -join ' ' }

    $household = New-Export
    'Name,Period,Owner,Room,Tags', 'Vacuum,7,Alex,Bedroom,floors', 'Vacuum,7,Sam,Bathroom,floors', 'Wipe,1,Sam,Kitchen,', 'Cook,1,Alex & Sam,Kitchen,', 'Read,1,,,Kim' |
        ConvertFrom-Csv | Set-RegularlyTask -Database $household

    function Copy-Household {
        $folder = New-Folder
        Get-ChildItem -LiteralPath (Split-Path $household) | Copy-Item -Destination $folder
        Join-Path $folder regularly.db
    }
}

AfterAll { $env:REGULARLYPS_DATABASE = $null }

Describe 'Choosing by owner and room' {
    BeforeEach { $env:REGULARLYPS_DATABASE = $db = Copy-Household }

    It 'narrows to <Ids> for <Script>' -ForEach @(
        @{ Script = { Get-RegularlyTask -Owner sam }; Ids = '2 3 4' }
        @{ Script = { Get-RegularlyTask -Owner Sam -Room Kitchen }; Ids = '3 4' }
        @{ Script = { Get-RegularlyTask -Room Bedroom, Kitchen }; Ids = '1 3 4' }
        @{ Script = { Get-RegularlyTask -Room B* -Tag floors }; Ids = '1 2' }
        @{ Script = { Get-RegularlyTask Vacuum -Room Kitchen }; Ids = '' }
        @{ Script = { Get-RegularlyTask -Room Kitchen | Get-RegularlyTask -Owner Alex }; Ids = '4' }
        @{ Script = { Measure-RegularlyTask -Owner Alex }; Ids = '1 4' }
        @{ Script = { Add-RegularlyTag hot -Room Kitchen -PassThru }; Ids = '3 4' }
        @{ Script = { Remove-RegularlyTag floors -Owner Alex -Room Bedroom -PassThru }; Ids = '1' }
        @{ Script = { Remove-RegularlyTask Vacuum -Owner Sam -PassThru }; Ids = '2' }
        @{ Script = { Export-ChoreSheet "$db.csv" -Room Kitchen; Import-Csv "$db.csv" }; Ids = '3 4' }
        @{ Script = { Measure-RegularlyTask | Export-ChoreStats "$db.csv" -Owner Alex; Import-Csv "$db.csv" }; Ids = '1 4' }
    ) {
        Get-Ids (& $Script) | Should -Be $Ids
    }

    It 'completes <Done> for <Script>' -ForEach @(
        @{ Script = { Complete-RegularlyTask Vacuum -Room Bedroom }; Done = '1' }
        @{ Script = { Complete-RegularlyTask Vacuum -Room Bedroom, Bathroom }; Done = '1 2' }
        @{ Script = { 'Vacuum', 'Wipe' | Complete-RegularlyTask -Owner Alex }; Done = '1' }
        @{ Script = { Complete-RegularlyTask * -Room Kitchen }; Done = '3 4' }
    ) {
        Get-ErrorId $Script | Should -BeNullOrEmpty
        Get-Done | Should -Be $Done
    }

    It 'writes nothing for <Script>' -ForEach @(
        @{ Script = { Complete-RegularlyTask Vacuum -Room Kitchen }; Id = 'TaskNotFound' }
        @{ Script = { Complete-RegularlyTask -Id 1 -Owner Sam }; Id = 'TaskNotFound' }
        @{ Script = { Complete-RegularlyTask Vacuum -Room B* }; Id = 'AmbiguousTask' }
        @{ Script = { Remove-RegularlyTask -Room ' ' }; Id = 'BlankName' }
        @{ Script = { Remove-RegularlyTask -Room $null }; Id = 'ParameterArgumentValidationError' }
        @{ Script = { Remove-RegularlyTag floors -Room Bedroom -Everywhere }; Id = 'ConflictingArguments' }
    ) {
        $before = Get-Hash $db
        Get-ErrorId $Script | Should -Be $Id
        Get-Hash $db | Should -Be $before
    }

    It 'finds nothing for -Owner <Owner>, and says why' -ForEach @(
        @{ Owner = 'Alxe'; Advice = "*Did you mean 'Alex'?" }
        @{ Owner = 'Kitchen'; Advice = '*Did you mean -Room?' }
        @{ Owner = 'Kim'; Advice = "*Set-RegularlyTag 'Kim' -Role Owner." }
    ) {
        $said = @(Get-RegularlyTask -Owner $Owner 3>&1)
        $said.Count | Should -Be 1
        $said[0] | Should -BeLike $Advice
    }
}
