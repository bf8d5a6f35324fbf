package database

// PageOf cuts a page out of a list that is in memory.
func PageOf[T any](all []T, page Page) List[T] {
	if page.Limit <= 0 {
		page.Limit = DefaultLimit
	}
	rest := all[min(max(page.Offset, 0), len(all)):]
	return List[T]{Items: append([]T{}, rest[:min(page.Limit, MaxLimit, len(rest))]...), Total: len(all)}
}
