BeforeAll {
    . "$PSScriptRoot/../Pester/Common.ps1"

    $chromium = Get-Command chromium, chromium-browser, google-chrome -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    if (-not $chromium) {
        throw 'These tests need Chromium on the path.'
    }
    $browser = [RegularlyPS.TestKit.Browser]::new($chromium.Source, (New-Folder))

    function Get-PageValue([string] $Expression) {
        $browser.Evaluate($Expression) | ConvertFrom-Json
    }

    function Get-ShownName {
        Get-PageValue '[...document.querySelectorAll("#tasks tbody tr")].filter(row => row.checkVisibility()).map(row => row.querySelector("b").textContent)'
    }

    function Select-Column([string] $Header) {
        $null = $browser.Evaluate("[...document.querySelectorAll('th button')].find(button => button.textContent === '$Header').click()")
    }

    function Enter-Filter([string] $Text) {
        $null = $browser.Evaluate('document.getElementById("filter").focus(); document.getElementById("filter").select()')
        $browser.Type($Text)
    }

    function Export-Report([string] $Database) {
        $path = Join-Path (New-Folder) 'report.html'
        Export-ChoreStats $path -Database $Database
        $path
    }
}

AfterAll {
    if ($browser) {
        $browser.Dispose()
    }
}

Describe 'The sample''s report in Chromium' {
    BeforeAll {
        $database = Join-Path (New-Folder) 'regularly.db'
        $null = New-RegularlyDatabase $database -Sample
        $statistics = Measure-RegularlyTask -Database $database
        $report = Export-Report $database
    }

    It 'opens at <Width> pixels, <Scheme>, without a complaint, a request or a sideways scroll' -ForEach @(
        @{ Width = 390; Scheme = 'light' }, @{ Width = 390; Scheme = 'dark' }, @{ Width = 1024; Scheme = 'light' }
        @{ Width = 1280; Scheme = 'light' }, @{ Width = 1280; Scheme = 'dark' }
    ) {
        $browser.Open($report, $Width, $Scheme)

        Get-PageValue 'document.documentElement.scrollWidth' | Should -Be $Width
        $red = Get-PageValue 'parseInt(getComputedStyle(document.body).backgroundColor.slice(4))'
        ($red -lt 128 ? 'dark' : 'light') | Should -Be $Scheme
        $browser.Complaints | Should -BeNullOrEmpty
        $browser.Requests | Where-Object { $_ -ne 'data:,' } | Should -Be ([Uri]::new($report).AbsoluteUri)
    }

    It 'answers its six questions in order, with the cmdlets'' figures' {
        $browser.Open($report)

        Get-PageValue '[...document.querySelectorAll("section")].map(section => section.id)' | Should -Be 'now', 'periods', 'year', 'load', 'history', 'weeks'
        Get-PageValue '[...document.querySelectorAll(".cards b")].map(name => name.textContent)' | Should -Be (Get-RegularlyTask -Database $database -DueWithin 0).Name
        Get-PageValue '[...document.querySelectorAll(".line.TooAmbitious b")].map(name => name.textContent)' | Sort-Object |
            Should -Be (($statistics | Where-Object Verdict -EQ TooAmbitious).Name | Sort-Object)
        Get-PageValue 'document.querySelectorAll(".months figure").length' | Should -Be 12
        Get-PageValue 'document.querySelectorAll(".days > li").length' | Should -Be 28
    }

    It 'sorts a column as numbers, up and then down' {
        $browser.Open($report)
        $done = '[...document.querySelectorAll("#tasks td:nth-child(6)")].map(cell => Number(cell.textContent))'

        Select-Column Done
        Get-PageValue $done | Should -Be ($statistics.Completions | Sort-Object)
        Select-Column Done
        Get-PageValue $done | Should -Be ($statistics.Completions | Sort-Object -Descending)
        Select-Column Task
        Get-ShownName | Should -Be ($statistics.Name | Sort-Object -Culture en-US)
    }

    It 'filters by name, tag and verdict as one types' {
        $browser.Open($report)

        Enter-Filter 'KETTLE'
        Get-ShownName | Should -Be 'Descale the kettle'
        Enter-Filter 'alex ambitious'
        Get-ShownName | Should -Be ($statistics | Where-Object { $_.Tags -contains 'Alex' -and $_.Verdict -eq 'TooAmbitious' }).Name
        $browser.Complaints | Should -BeNullOrEmpty
    }
}

Describe 'Other reports in Chromium' {
    It 'shows markup in names and tags as text' {
        $name, $tag = '<script>alert(1)</script>', '"><img src=x onerror=alert(2)>{{ Today }}'
        $log = (-40, -30, -20, -10 | ForEach-Object { "(1, '$(Get-Day $_)', '')" }) -join ', '
        $browser.Open((Export-Report (New-Export "
            INSERT INTO tasks (name, period, lastperformed, details, notifications_enabled) VALUES ('$name', 3, '$(Get-Day -10)', '', 1);
            INSERT INTO log (taskid, entrydate, note) VALUES $log;
            INSERT INTO tags VALUES (1, '$tag', 0); INSERT INTO tasktags VALUES (1, 1, 1)")))

        foreach ($place in '.cards b', '.line b', '#tasks b', '.days ul li') {
            Get-PageValue "document.querySelector('$place').textContent" | Should -BeExactly $name
        }
        Get-PageValue 'document.querySelector(".bar b").textContent' | Should -BeExactly $tag
        Get-PageValue '[document.scripts.length, document.images.length]' | Should -Be 1, 0
        $browser.Complaints | Should -BeNullOrEmpty
    }

    It 'lays out a hundred of three thousand tasks, and sorts and filters them all' {
        $browser.Open((Export-Report (New-Export "
            WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 3000)
            INSERT INTO tasks (name, period, firstdue, details, notifications_enabled) SELECT 'Crêpe ' || i, i, '$(Get-Day -1)', '', 1 FROM n")))

        Get-ShownName | Should -HaveCount 100
        $null = $browser.Evaluate('document.getElementById("show-more").click()')
        Get-ShownName | Should -HaveCount 200
        Select-Column Target
        Select-Column Target
        (Get-ShownName)[0] | Should -Be 'Crêpe 3000'
        Enter-Filter 'crepe 1500'
        Get-ShownName | Should -Be 'Crêpe 1500'
    }

    It 'opens for a household without tasks' {
        $browser.Open((Export-Report (New-Export)))

        Get-PageValue 'document.getElementById("count").value' | Should -Be '0 of 0'
        $browser.Complaints | Should -BeNullOrEmpty
    }
}

Describe 'The chart in Chromium' {
    BeforeAll {
        function Open-Chart([object[]] $Rows, [int] $Days = 7) {
            $database = New-Export
            $Rows | Set-RegularlyTask -Database $database -FirstDue today 6>$null
            $path = Join-Path (New-Folder) 'week.html'
            Export-ChoreChart $path -Database $database -Days $Days -WarningAction SilentlyContinue
            $browser.Open($path)
        }

        function Get-LongRow([int] $Count) {
            1..$Count | ForEach-Object {
                [pscustomobject] @{ Name = "Wipe down the cupboard under the stairs, shelf number $_"; Period = 1 + $_ % 7; Owner = ('Alex', 'Sam', 'Kim')[$_ % 3]; Room = 'Hall' }
            }
        }

        # On Letter, which is shorter than A4.
        function Measure-PrintedPage {
            [regex]::Count([Text.Encoding]::Latin1.GetString($browser.Print()), '/Type /Page\b')
        }
    }

    It 'prints <_> tasks with long names on one page, no wider than A4' -ForEach 8, 25, 50, 80 {
        Open-Chart (Get-LongRow $_)

        Measure-PrintedPage | Should -Be 1
        Get-PageValue 'document.querySelectorAll("tbody tr").length' | Should -Be $_
        Get-PageValue 'document.querySelector("article").scrollWidth / 96 * 25.4' | Should -BeLessThan 187
        $browser.Complaints | Should -BeNullOrEmpty
    }

    It 'prints a longer list on as many pages as it numbers' {
        Open-Chart (Get-LongRow 200)

        Measure-PrintedPage | Should -Be (Get-PageValue 'document.querySelectorAll("article").length')
    }

    It 'prints a plan of <_> tasks, with its totals and the phones'' line, on as many pages as it numbers' -ForEach 25, 50, 80, 200 {
        $database = New-Export
        Get-LongRow $_ | Set-RegularlyTask -Database $database -FirstDue today -Minutes 15 6>$null
        $folder = New-Folder
        Sync-RegularlyPhone $database -Database "$folder/household.db" *>$null
        Get-ChorePlan -Days 7 -Database "$folder/household.db" 6>$null | Export-ChoreChart "$folder/week.html" 3>$null
        $browser.Open("$folder/week.html")

        Measure-PrintedPage | Should -Be (Get-PageValue 'document.querySelectorAll("article").length')
        Get-PageValue 'document.querySelectorAll("tfoot").length' | Should -Be 3
        Get-PageValue 'document.querySelector(".footnote").textContent' | Should -BeLike 'Phones last reported*'
    }

    It 'shows markup in a name as text' {
        Open-Chart ([pscustomobject] @{ Name = '<img src=x onerror=alert(1)>'; Period = 7; Owner = 'Alex' })

        Get-PageValue 'document.querySelector("tbody th").textContent' | Should -BeExactly '<img src=x onerror=alert(1)>'
        Get-PageValue 'document.images.length' | Should -Be 0
    }
}
