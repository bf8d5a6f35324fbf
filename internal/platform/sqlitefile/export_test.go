package sqlitefile

var PathOn = pathOn
