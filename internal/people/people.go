// Package people ties the owners that scorecards name, which are plain text, to users.
package people

import (
	"cmp"
	"context"
	"net/mail"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/database"
)

// Person is a user, as far as owning something goes.
type Person struct {
	ID   int64
	Name string // what they sign in with
	Profile
	// Entities are the only ones that they may see. None means all.
	Entities []string
	role     string
}

// All lists the users by name. Package auth writes them.
func All(ctx context.Context, db *database.DB) ([]Person, error) {
	var rows []struct {
		ID                   int64
		Name, Role, Entities string
		Profile              Columns `gorm:"embedded"`
	}
	err := db.Gorm(ctx).Table("users").Order("name").Find(&rows).Error
	all := make([]Person, len(rows))
	for i, row := range rows {
		all[i] = Person{ID: row.ID, Name: row.Name, Profile: row.Profile.Profile(), Entities: strings.Fields(row.Entities), role: row.Role}
	}
	return all, err
}

// Title is the name to show.
func (p Person) Title() string { return cmp.Or(p.DisplayName, p.Name) }

// Address returns where their mail goes: their email, or else their name if that is an address. It may be empty.
func (p Person) Address() string {
	if p.Email == "" && isAddress(p.Name) {
		return p.Name
	}
	return p.Email
}

func isAddress(text string) bool {
	address, err := mail.ParseAddress(text)
	return err == nil && address.Address == text && len(text) <= longestAddress
}

// Owns reports whether the owner of a measure, a rule or an initiative is this person.
func (p Person) Owns(owner string) bool {
	return Same(owner, p.Name) || Same(owner, p.DisplayName) ||
		slices.ContainsFunc(p.ActsAs, func(role string) bool { return Same(owner, role) })
}

// Sees reports whether their limit admits the entity. The empty one stands for all entities.
func (p Person) Sees(entity string) bool {
	return len(p.Entities) == 0 || slices.Contains(p.Entities, entity)
}

// Administers reports whether they are an admin of all entities, who can mend a channel.
func (p Person) Administers() bool { return p.role == "admin" && len(p.Entities) == 0 }
