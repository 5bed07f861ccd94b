# What a household runs: one command in a new PowerShell. Each runs in a folder with regularly.db and Chores.xlsx, as
# Prepare left it. Check runs afterwards in that folder, and must be true. Only Run is timed, with the start and the import.
[ordered] @{
    'List the tasks' = @{
        Run = { if ((Get-RegularlyTask).Count -ne 100) { exit 1 } }
    }
    'Complete a task' = @{
        Run   = { Complete-RegularlyTask 'Chore number 50' }
        Check = { (Get-RegularlyTask 'Chore number 50').LastPerformed -eq [datetime]::Today }
    }
    'Write a calendar' = @{
        Run   = { Export-ChoreCalendar chores.ics }
        Check = { (Get-Content chores.ics) -contains 'BEGIN:VEVENT' }
    }
    'Merge two phones' = @{
        Prepare = {
            Copy-Item regularly.db mine.db
            Copy-Item regularly.db theirs.db
            Edit-Export mine.db 1
            Edit-Export theirs.db 2
        }
        Run     = { Merge-RegularlyDatabase mine.db, theirs.db -Base regularly.db -Destination household.db }
        Check   = { (Get-RegularlyDatabase household.db).TaskCount -eq 102 }
    }
    'Load a sheet' = @{
        Prepare = { Edit-Household regularly.db 1 }
        Run     = { Import-ChoreSheet Chores.xlsx | Set-RegularlyTask }
        Check   = { (Get-RegularlyChange -Last 1).Edits.Count -eq 10 }
    }
    'Write the HTML report' = @{
        Run   = { Export-ChoreStats report.html }
        Check = { (Get-Content report.html -Raw).Contains('Chore number 50') }
    }
    'Sync a workbook' = @{
        Prepare = {
            Remove-Item Chores.xlsx
            Export-ChoreSheet Chores.xlsx
            Edit-Household regularly.db 1
            Edit-Workbook Chores.xlsx
        }
        Run     = { Sync-ChoreSheet Chores.xlsx }
        Check   = { (Import-ChoreSheet Chores.xlsx).Count -eq 101 }
    }
    'A trip with two phones and a workbook' = @{
        Prepare = {
            Initialize-Phones
            Remove-Item Chores.xlsx
            Export-ChoreSheet Chores.xlsx -Database household.db
            Edit-Workbook Chores.xlsx
        }
        Run     = { Sync-RegularlyHousehold alex.db, sam.db -Database household.db -Sheet Chores.xlsx }
        Check   = { (Import-ChoreSheet Chores.xlsx).Count -eq 102 -and (Get-RegularlyDatabase sam.db).TaskCount -eq 102 }
    }
}
