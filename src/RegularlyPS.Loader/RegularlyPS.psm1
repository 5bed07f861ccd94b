$commands = Import-Module -Assembly ([RegularlyPS.Loader.ModuleContext]::LoadCommands()) -PassThru -Force

# Left loaded, the inner module would export no cmdlets at the next import.
$ExecutionContext.SessionState.Module.OnRemove = { Remove-Module -ModuleInfo $commands -Force -WhatIf:$false -Confirm:$false }
