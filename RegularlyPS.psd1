@{
    ModuleVersion        = '1.2.0'
    GUID                 = 'b6d1a7c2-5e0f-4c8b-9a43-7f2e61d0c9b5'
    Author               = 'The RegularlyPS maintainers'
    Description          = 'Household chores as data: load chore sheets into the Regularly app''s database and back, merge phones, and see actual against target cadence.'
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')

    RootModule           = 'bin/module/RegularlyPS.psm1'
    RequiredAssemblies   = @('bin/module/RegularlyPS.Loader.dll')
    FormatsToProcess     = @('bin/module/RegularlyPS.format.ps1xml')

    CmdletsToExport      = @(
        'Get-RegularlyTask', 'New-RegularlyTask', 'Set-RegularlyTask', 'Complete-RegularlyTask', 'Remove-RegularlyTask'
        'Skip-RegularlyTask', 'Suspend-RegularlyTask', 'Resume-RegularlyTask'
        'Disable-RegularlyTask', 'Enable-RegularlyTask', 'Merge-RegularlyTask'
        'Get-RegularlyTag', 'New-RegularlyTag', 'Set-RegularlyTag', 'Add-RegularlyTag', 'Remove-RegularlyTag'
        'Get-RegularlyCompletion', 'Set-RegularlyCompletion', 'Remove-RegularlyCompletion'
        'Import-ChoreSheet', 'Export-ChoreSheet', 'Sync-ChoreSheet', 'Get-ChoreSheetLayout', 'Set-ChoreSheetLayout'
        'Import-ChoreHistory', 'Export-ChoreHistory'
        'Measure-RegularlyTask', 'Export-ChoreStats', 'Get-RegularlyForecast', 'Export-ChoreCalendar'
        'Get-ChoreSplit', 'Get-ChorePlan', 'Export-ChoreChart'
        'New-RegularlyDatabase', 'Get-RegularlyDatabase', 'Test-RegularlyDatabase', 'Repair-RegularlyDatabase'
        'Backup-RegularlyDatabase', 'Restore-RegularlyDatabase'
        'Sync-RegularlyHousehold', 'Sync-RegularlyPhone', 'Get-RegularlyPhone', 'Remove-RegularlyPhone'
        'Compare-RegularlyDatabase', 'Merge-RegularlyDatabase', 'Get-RegularlyChange', 'Undo-RegularlyChange'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()

    PrivateData          = @{
        PSData = @{
            Tags = @('Regularly', 'chores', 'household', 'Excel', 'SQLite', 'PSEdition_Core', 'Windows', 'Linux', 'MacOS')
        }
    }
}
