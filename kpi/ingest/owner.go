package ingest

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/table"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// owner is an entity that the file has figures for. A new one learns its fiscal
// year and its currency from the file.
type owner struct {
	kpi.Entity
	isNew, calendarKnown bool
}

type owners struct {
	list   []*owner
	byKey  map[string]*owner
	byName map[string]*kpi.Entity // the model's, by their folded keys and names
	symbol string                 // the one that stands for Settings.Entity
}

// added returns the entities that the model lacks and that have facts.
func (o *owners) added(facts *kpi.Facts) (entities []kpi.Entity) {
	for _, found := range o.list {
		if found.isNew && facts.Book(found.Key) != nil {
			entities = append(entities, found.Entity)
		}
	}
	return entities
}

// known finds an entity of the model by its key or its name.
func (r *reading) known(name string) *kpi.Entity {
	if r.owners.byName == nil {
		r.owners.byName = map[string]*kpi.Entity{}
		for _, entity := range slices.Backward(r.model.Entities()) {
			r.owners.byName[text.Key(entity.Name)], r.owners.byName[text.Key(entity.Key)] = entity, entity
		}
		delete(r.owners.byName, "")
		for _, entity := range r.model.Entities() {
			r.owners.byName["="+entity.Key] = entity
		}
	}
	if exact := r.owners.byName["="+name]; exact != nil || len(r.owners.byName) == 0 {
		return exact
	}
	return r.owners.byName[text.Key(name)]
}

// isEntity is for headings, so it passes over keys that could be something else.
func (r *reading) isEntity(name string) bool {
	return name != DefaultEntity && text.Letters(name) > 1 && r.known(name) != nil && !r.vocabulary.knows(name) && !table.IsHeading(name)
}

func (r *reading) entityOfSheet(name string) string {
	if r.opts.Entity == "" && r.isEntity(name) {
		return name
	}
	return ""
}

// onlyEntity returns the model's one entity that is no peer, or nil.
func (r *request) onlyEntity() *kpi.Entity {
	own := slices.DeleteFunc(r.model.Entities(), func(e *kpi.Entity) bool { return e.Peer })
	if len(own) != 1 {
		return nil
	}
	return own[0]
}

// owner finds whose figures these are. A symbol, or a name in a filing, is not the
// user's own word for the entity, so it gives way to the settings.
func (r *reading) owner(name string, symbol bool, at kpi.Origin) (*owner, error) {
	if symbol && name != "" && r.known(name) == nil && (r.opts.Entity != "" || !r.opts.NewEntities && r.onlyEntity() != nil) {
		if r.owners.symbol = cmp.Or(r.owners.symbol, name); r.owners.symbol != name {
			return nil, fault.RefuseAt(at, message.New("read.two_symbols", message.Text("First", fault.Cut(r.owners.symbol, 40)), message.Text("Second", fault.Cut(name, 40))))
		}
		if r.opts.Entity == "" {
			r.warn(message.New("read.symbol_taken", message.Text("Symbol", name), message.Text("Entity", r.onlyEntity().Key)))
		}
		name = ""
	}
	switch {
	case name != "":
	case r.opts.Entity != "":
		name = r.opts.Entity
	case r.onlyEntity() != nil:
		name = r.onlyEntity().Key
	case r.opts.NewEntities:
		name = DefaultEntity
	default:
		return nil, fault.Refuse(message.New("read.whose").SettledBy("entity"))
	}
	if entity := r.known(name); entity != nil {
		return r.owners.get(owner{Entity: *entity, calendarKnown: true}), nil
	}
	if !r.opts.NewEntities {
		_, err := r.model.Entity(name)
		return nil, fault.RefuseAt(at, message.New("read.unknown_entity", message.Quoted("Key", name)).WithHint(cmp.Or(suggestion(err), message.New("read.hint.entity"))))
	}
	entity := kpi.Entity{Key: name, Currency: r.opts.Currency, FiscalYearStart: r.opts.FiscalYearStart}
	if kpi.CheckKey(name) != nil {
		entity.Key, entity.Name = keyFor(name), name
	}
	if len(r.owners.list) >= fault.MaxEntities {
		return nil, fault.PastLimit(message.New("read.too_many_entities", message.Number("Limit", fault.MaxEntities)))
	}
	return r.owners.get(owner{Entity: entity, isNew: true, calendarKnown: r.opts.FiscalYearStart != 0}), nil
}

func (o *owners) get(wanted owner) *owner {
	if o.byKey == nil {
		o.byKey = map[string]*owner{}
	}
	key := wanted.Key
	if wanted.isNew { // Acme and acme are one firm
		key = strings.ToLower(key)
	}
	if o.byKey[key] == nil {
		o.byKey[key], o.list = &wanted, append(o.list, &wanted)
	}
	return o.byKey[key]
}

var notInKeys = lazy.MustCompile(`[^a-z0-9_]`)

// keyFor makes a key of a name. Names that differ in more than case, accents and punctuation get different keys.
func keyFor(name string) string {
	whole := strings.Join(text.Words(name), "_")
	key := strings.Trim(notInKeys.ReplaceAllString(whole, ""), "_")
	if key != whole || key == "" || len(key) > 50 {
		key = fmt.Sprintf("%.50s_%08x", key, crc32.ChecksumIEEE([]byte(text.Fold(name))))
	}
	return key
}

// acceptCurrency refuses money in another currency than the entity's.
func (r *reporting) acceptCurrency(o *owner, currency string, at kpi.Origin) error {
	if currency == number.Shared {
		currency = ""
	}
	if currency == number.Dollar {
		if cmp.Or(r.opts.Currency, o.Currency) == "" {
			r.LikelyCurrency = "USD"
		}
		if own := cmp.Or(r.opts.Currency, o.Currency); own == "" || strings.HasSuffix(own, "D") || own == "MXN" {
			currency = ""
		}
	}
	if r.opts.Currency != "" && currency != "" && currency != r.opts.Currency {
		return fault.RefuseAt(at, message.New("read.currency_set", message.Text("Currency", currency), message.Text("Set", r.opts.Currency)).SettledBy("currency"))
	}
	if currency = cmp.Or(currency, r.opts.Currency); currency == "" {
		return nil
	}
	if o.Currency == "" && currencyCode.MatchString(currency) {
		o.Currency = currency
	}
	if o.Currency != currency && o.Currency != "" {
		return fault.RefuseAt(at, message.New("read.other_currency", message.Text("Currency", fault.Cut(currency, 10)), message.Text("Entity", o.Key), message.Text("Own", o.Currency)))
	}
	r.Currency = o.Currency
	return nil
}

var titledScenarios = map[string]*message.Message{kpi.Budget: message.New("read.titled_budget").SettledBy("scenario"), kpi.Forecast: message.New("read.titled_forecast").SettledBy("scenario")}

// scenario returns the scenario that a cell or a heading names, or else the settings or the title.
func (r *reporting) scenario(named string, title table.Title, at kpi.Origin) (string, error) {
	if named == "" {
		if r.opts.Scenario == "" && title.Scenario != "" && title.Scenario != kpi.Actual {
			r.warn(titledScenarios[title.Scenario])
		}
		return cmp.Or(r.opts.Scenario, title.Scenario, kpi.Actual), nil
	}
	// Any key is a scenario, so one that is written as a key stays as it is: "plan" may differ from "budget".
	if usual := table.Scenario(text.Key(named)); usual != "" && (usual == kpi.Actual || named != text.Key(named)) {
		return usual, nil
	}
	if err := kpi.CheckKey(named); err != nil {
		return "", fault.RefuseAt(at, message.New("read.bad_scenario", message.Cause("Cause", err)))
	}
	return named, nil
}
