<#
.SYNOPSIS
Lists the promised lines of the interface for which the present lines have neither the same nor a wider one.
#>
param([string[]] $Promised, [string[]] $Present)

# "parameter Get-X -Name: String, position 0" is a subject and its facts. So is "cmdlet Get-X emits A, B; default set C".
function Split-Line([string] $Line) {
    if ($Line -cmatch '^(parameter [^:]+): (.*)|^(cmdlet \S+) emits (.*)') {
        @{ Subject = $Matches[1] ?? $Matches[3]; Facts = ($Matches[2] ?? $Matches[4]) -split '[,;] ' }
    }
}

function Test-WiderFact([string] $Old, [string] $New) {
    if ($Old -like 'one of *') {
        return $New -like 'one of *' -and -not ($Old.Substring(7).Split('|') | Where-Object { $_ -notin $New.Substring(7).Split('|') })
    }

    $type = $Old.TrimEnd('?')
    $New -cin $Old, "${type}?", "${type}[]"
}

function Test-WiderLine([hashtable] $Old, [hashtable] $New) {
    $isNowDemanded = 'mandatory' -in $New.Facts -and 'mandatory' -notin $Old.Facts
    $isNowLimited = ($New.Facts -like 'one of *') -and -not ($Old.Facts -like 'one of *')
    $lost = foreach ($fact in $Old.Facts -ne 'mandatory') {
        if (-not ($New.Facts | Where-Object { Test-WiderFact $fact $_ })) { $fact }
    }
    -not ($isNowDemanded -or $isNowLimited -or $lost)
}

$bySubject = @{}
$Present | ForEach-Object { Split-Line $_ } | ForEach-Object { $bySubject[$_.Subject] = $_ }

foreach ($line in $Promised | Where-Object { $_ -cnotin $Present }) {
    $old = Split-Line $line
    $new = $old ? $bySubject[$old.Subject] : $null
    if (-not $new -or -not (Test-WiderLine $old $new)) {
        $line
    }
}
