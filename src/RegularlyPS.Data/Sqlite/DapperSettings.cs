using Dapper;

// Dapper.AOT writes the code for each Dapper call at build time, where plain Dapper would emit it in each new process.
// It passes over a call in a constructor or a property, and needs row types that are not private.
[module: DapperAot]

// Left alone, Dapper takes a column's type from its first row. In SQLite each row may have another.
[module: StrictTypes]
