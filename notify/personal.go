package notify

import "slices"

// personal is the Sender of a channel that reaches one user. They may own things under
// several names, and be limited to some entities. No route leads to such a channel.
type personal interface {
	Owns(owner string) bool
	Sees(entity string) bool
	Administers() bool
}

// owns reports whether the alert is the channel's own.
func (c Channel) owns(a Alert) bool {
	if person, ok := c.Sender.(personal); ok {
		return person.Owns(a.Owner) && c.mayHear(a)
	}
	return c.Owner != "" && c.Owner == a.Owner
}

// mayHear reports whether the channel's reader may see all that the alert rests on.
func (c Channel) mayHear(a Alert) bool {
	person, ok := c.Sender.(personal)
	return !ok || person.Sees(a.Entity) && !slices.ContainsFunc(a.Reveals, func(entity string) bool { return !person.Sees(entity) })
}

// WaysToAdmins returns the channels by which to tell that another does not work: the admins'
// own, or else those that belong to no owner. If mail does not work, none of them is mail.
func (p *Policy) WaysToAdmins(broken Channel) []string {
	var own, shared []string
	for _, c := range p.Channels {
		person, isPersonal := c.Sender.(personal)
		switch {
		case c.Key == broken.Key, c.Mirror, c.Type == "email" && broken.Type == "email":
		case isPersonal && person.Administers():
			own = append(own, c.Key)
		case !isPersonal && c.Owner == "":
			shared = append(shared, c.Key)
		}
	}
	if len(own) > 0 {
		return own
	}
	return shared
}
