using Dapper;

[module: DapperAot]

// Left alone, Dapper takes a column's type from its first row. In SQLite each row may have another.
[module: StrictTypes]
