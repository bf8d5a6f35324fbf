package config

import _ "embed" // for the schema

//go:embed bellwether.schema.json
var schema string

// Schema returns a JSON Schema of the file, for editors. A test in
// web/internal/schema makes it from the types and their comments.
func Schema() string { return schema }
