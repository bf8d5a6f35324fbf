package database

// PageOf cuts a page out of a list that is in memory.
func PageOf[T any](all []T, page Page) List[T] {
	if page.Limit <= 0 {
		page.Limit = DefaultLimit
	}
	rest := all[min(max(page.Offset, 0), len(all)):]
	return List[T]{Items: append([]T{}, rest[:min(page.Limit, MaxLimit, len(rest))]...), Total: len(all)}
}

// Filtered returns a page of the items that keep accepts, for a condition that SQL
// cannot state. It reads the whole list.
func Filtered[T any](page Page, fetch func(Page) (List[T], error), keep func(T) (bool, error)) (List[T], error) {
	var kept []T
	for offset := 0; ; offset += MaxLimit {
		list, err := fetch(Page{Limit: MaxLimit, Offset: offset})
		if err != nil {
			return List[T]{}, err
		}
		for _, item := range list.Items {
			ok, err := keep(item)
			if err != nil {
				return List[T]{}, err
			}
			if ok {
				kept = append(kept, item)
			}
		}
		if len(list.Items) < MaxLimit {
			return PageOf(kept, page), nil
		}
	}
}
