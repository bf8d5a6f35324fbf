// Package schema describes Go types as JSON Schema, for the API's document and
// for editors of the configuration file.
package schema

import (
	"fmt"
	"maps"
	"path"
	"reflect"
	"regexp"
	"strings"

	"github.com/invopop/jsonschema"

	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/scorecard"
	"github.com/bellwether-bsc/bellwether/web/auth"
)

// Set describes types that share their definitions.
type Set struct {
	reflector   jsonschema.Reflector
	definitions jsonschema.Definitions
	named       map[string]reflect.Type
	clash       error
}

// NewSet returns an empty set.
func NewSet() *Set {
	s := &Set{definitions: jsonschema.Definitions{}, named: map[string]reflect.Type{}}
	s.reflector = jsonschema.Reflector{Anonymous: true, Mapper: special, Namer: s.name}
	return s
}

// Of returns the schema of a type's JSON. It refers to named types as #/$defs/Name.
func (s *Set) Of(t reflect.Type) *jsonschema.Schema {
	described := s.reflector.ReflectFromType(t)
	maps.Copy(s.definitions, described.Definitions)
	described.Version, described.Definitions = "", nil
	return described
}

// Definitions returns the named types that have been met. It fails if two have one name.
func (s *Set) Definitions() (jsonschema.Definitions, error) { return s.definitions, s.clash }

// qualifier matches the packages and punctuation in the name of a generic type.
var qualifier = regexp.MustCompile(`[\w./-]*\.|\W`)

// name qualifies a type by its package where the bare name says too little: ScorecardResult.
func (s *Set) name(t reflect.Type) string {
	switch {
	case t.Name() == "":
		return ""
	case t == reflect.TypeFor[kpi.Problem](): // in HTTP, a problem is the whole refusal
		return "Mistake"
	}
	name := capital(qualifier.ReplaceAllString(t.Name(), ""))
	switch owner := path.Base(strings.TrimSuffix(t.PkgPath(), "/store")); owner {
	case "api", "route", "kpi", "workspace", "service":
	default:
		name = capital(owner) + strings.TrimPrefix(name, capital(owner))
	}
	if t.Kind() == reflect.Struct || t.Kind() == reflect.Slice || t.Kind() == reflect.Map {
		if other, taken := s.named[name]; taken && other != t {
			s.clash = fmt.Errorf("the types %s and %s would both be named %s", other, t, name)
		}
		s.named[name] = t
	}
	return name
}

func capital(word string) string { return strings.ToUpper(word[:1]) + word[1:] }

// special describes the types that write their own JSON, or have a fixed set of values.
func special(t reflect.Type) *jsonschema.Schema {
	switch t {
	case reflect.TypeFor[kpi.Value]():
		return either("A number, or null where there is none.", of("number"), of("null"))
	case reflect.TypeFor[kpi.Number]():
		return either(`A number, or a percentage such as "15%".`, of("number"), of("string"))
	case reflect.TypeFor[scorecard.Target]():
		return target()
	case reflect.TypeFor[scorecard.Targets]():
		return either("A target, or a low and a high one.", target(), &jsonschema.Schema{Type: "array", Items: target()})
	case reflect.TypeFor[kpi.State]():
		return enum(kpi.OK.String(), kpi.Missing.String(), kpi.Undefined.String())
	case reflect.TypeFor[kpi.Remarks]():
		return &jsonschema.Schema{Type: "array", Items: enum((^kpi.Remarks(0)).Keys()...)}
	case reflect.TypeFor[kpi.Unit]():
		return enum(kpi.Units()...)
	case reflect.TypeFor[kpi.Kind]():
		return enum(kpi.Kinds()...)
	case reflect.TypeFor[kpi.Grain]():
		return enum(kpi.Monthly, kpi.Quarterly, kpi.HalfYearly, kpi.Yearly)
	case reflect.TypeFor[kpi.Direction]():
		return enum(kpi.Higher, kpi.Lower, kpi.InBand)
	case reflect.TypeFor[kpi.Tone]():
		return enum(kpi.Bad, kpi.Neutral, kpi.Good)
	case reflect.TypeFor[scorecard.Status]():
		return enum(scorecard.OnTarget, scorecard.AtRisk, scorecard.OffTarget, scorecard.NoData, scorecard.Tracked)
	case reflect.TypeFor[scorecard.Basis]():
		return enum(scorecard.Bases()...)
	case reflect.TypeFor[scorecard.Comparison]():
		return enum(scorecard.AtLeast, scorecard.AtMost, scorecard.Between)
	case reflect.TypeFor[scorecard.InitiativeState]():
		return enum(scorecard.InitiativeStates()...)
	case reflect.TypeFor[scorecard.Category]():
		return enum(append(scorecard.PESTLE(), scorecard.FiveForces()...)...)
	case reflect.TypeFor[scorecard.Impact]():
		return enum(scorecard.Impacts()...)
	case reflect.TypeFor[auth.Role]():
		return enum(auth.Roles()...)
	}
	return nil
}

func target() *jsonschema.Schema {
	byPeriod := &jsonschema.Schema{Type: "object", AdditionalProperties: either("", of("number"), of("string"))}
	return either("A number, a percentage, a formula, or one of those for each period and for the default.", of("number"), of("string"), byPeriod)
}

func of(jsonType string) *jsonschema.Schema { return &jsonschema.Schema{Type: jsonType} }

func either(description string, forms ...*jsonschema.Schema) *jsonschema.Schema {
	return &jsonschema.Schema{Description: description, AnyOf: forms}
}

func enum[T ~string](values ...T) *jsonschema.Schema {
	described := of("string")
	for _, value := range values {
		described.Enum = append(described.Enum, string(value))
	}
	return described
}
