package store

import "context"

// ChangedSince returns the entities whose books have changed after a revision, and
// the latest revision. It is cheap enough to ask every second.
func (s *Store) ChangedSince(ctx context.Context, revision int64) (entities []string, latest int64, err error) {
	revisions, err := readRevisions(s.db.Gorm(ctx).Where("revision > ?", revision))
	for entity, changed := range revisions {
		entities, revision = append(entities, entity), max(revision, changed)
	}
	return entities, revision, err
}
