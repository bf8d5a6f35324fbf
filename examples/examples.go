// Package examples embeds the starter files and the published cases, for the
// init and demo commands.
package examples

import "embed"

// Files holds starter/, and cases/*/ with each one's bellwether.yaml and facts.csv.
//
//go:embed starter cases/*/bellwether.yaml cases/*/facts.csv
var Files embed.FS
