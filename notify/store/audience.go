package store

import (
	"cmp"
	"slices"
	"strings"

	"gorm.io/gorm"

	"github.com/bellwether-bsc/bellwether/notify"
)

// unlimited is the audience of what belongs to no entity. It is no entity's key,
// so only a reader with no limit sees it.
const unlimited = "*"

// audience lists the entities that a reader must be allowed to see.
func audience(entities []string) string {
	return cmp.Or(strings.Join(slices.Compact(slices.Sorted(slices.Values(entities))), ","), unlimited)
}

func audienceOf(alerts ...notify.Alert) string {
	var entities []string
	for _, alert := range alerts {
		entities = append(append(entities, cmp.Or(alert.Entity, unlimited)), alert.Reveals...)
	}
	return audience(entities)
}

func admits(audience string, entities []string) bool {
	for needed := range strings.SplitSeq(audience, ",") {
		if len(entities) > 0 && !slices.Contains(entities, needed) {
			return false
		}
	}
	return true
}

// visible narrows a query, which must name its model, to the rows that the reader may see.
// Audiences are few, so they are sorted out here, which needs no SQL that differs by dialect.
func visible(query *gorm.DB, entities []string) (*gorm.DB, error) {
	if len(entities) == 0 {
		return query, nil
	}
	query = query.Session(&gorm.Session{})
	var audiences []string
	err := query.Distinct().Pluck("audience", &audiences).Error
	return query.Where("audience IN ?", slices.DeleteFunc(audiences, func(a string) bool { return !admits(a, entities) })), err
}
