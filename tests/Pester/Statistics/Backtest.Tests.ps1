BeforeAll {
    . "$PSScriptRoot/../Common.ps1"
    . "$PSScriptRoot/../Statistics.Common.ps1"

    function Get-BacktestRow([string] $Path) {
        dotnet (Join-Path $Root 'bin/artifacts/bin/RegularlyPS.Benchmarks/release/RegularlyPS.Benchmarks.dll') backtest $Path | Select-Object -Skip 4
    }
}

Describe 'The backtest' {
    It 'scores a database as worked out by hand' {
        # The one prediction is Dust's gap of 4 after 7, 10 and 5: ours 7, the mean 7.3, halving weights 6.7, the median 7.
        (Get-BacktestRow (New-January))[0] | Should -BeLike '| regularly.db | 4 | 1 | 3.00 | 3.00 (*) | 3.00 (*) | 3.00 (*) |'
    }

    It 'scores a file of gaps as worked out by hand, and simulates what the manual shows' {
        # 10 after 2, 2 and 20: ours 2, the mean 8, halving weights 12.3, the median 2.
        $path = Join-Path (New-Folder) 'gaps.csv'
        Set-Content $path 'Period,Gaps', '7,2 2 20 10'
        $real, $simulated = Get-BacktestRow $path

        $real | Should -Be '| gaps.csv | 1 | 1 | 8.00 | 2.00 (+300.0%) | 2.00 (+300.0%) | 8.00 (0.0%) |'
        $simulated | Should -Be ((Get-Content "$Root/docs/performance.md") -match '^\| Simulated')
    }

    It 'finds the suggestion 10% better than Grocy''s rule and 25% better than Donetick''s on real logs' -Skip:(-not $env:REGULARLYPS_CORPUS) {
        $cells = (Get-BacktestRow (Join-Path $env:REGULARLYPS_CORPUS 'gaps.csv'))[0].Split('|').Trim()
        $ours, $grocy, $donetick, $median = $cells[4..7] -replace ' .*' -as [double[]]

        $cells[3], $grocy, $donetick, $median | Should -Be '2,771', 2.91, 3.59, 2.62
        $ours | Should -BeLessThan (0.9 * $grocy)
        $ours | Should -BeLessThan (0.75 * $donetick)
    }
}
