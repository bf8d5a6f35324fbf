package service

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/bellwether-bsc/bellwether/config"
	"github.com/bellwether-bsc/bellwether/internal/backup"
	"github.com/bellwether-bsc/bellwether/internal/platform/database"
)

// Backups take no actor and write no audit event. They work on a database that may be of
// an older release or empty, and whoever holds its address can read all of it anyway.

// BackedUp says what a backup holds, and of which database.
type BackedUp struct {
	backup.Summary
	Database string // with no password
}

// Backup writes the file's database as it is at one moment, without migrating it.
func Backup(ctx context.Context, file *config.File, to io.Writer, release string) (BackedUp, error) {
	db, err := database.OpenAsIs(ctx, file.Database.Reveal())
	if err != nil {
		return BackedUp{}, err
	}
	defer db.Close()
	summary, err := backup.Write(ctx, db, to, release)
	return BackedUp{summary, db.String()}, cmp.Or(db.CheckRead(), err)
}

// VerifyBackup checks that an archive is whole, and opens no database.
func VerifyBackup(ctx context.Context, archive io.Reader) (BackedUp, error) {
	summary, err := backup.Verify(ctx, archive)
	return BackedUp{Summary: summary}, err
}

// Restore fills the file's database, which must be empty, from an archive.
func Restore(ctx context.Context, file *config.File, archive io.Reader) (BackedUp, error) {
	if err := verifyAhead(ctx, archive); err != nil {
		return BackedUp{}, err
	}
	summary, err := backup.Restore(ctx, file.Database.Reveal(), archive)
	if errors.Is(err, database.ErrNotEmpty) {
		err = fmt.Errorf("%w; restore into a new database", err)
	}
	return BackedUp{Summary: summary}, err
}

// verifyAhead checks an archive that can be read twice, so that a damaged one does not even create tables.
func verifyAhead(ctx context.Context, archive io.Reader) error {
	file, ok := archive.(io.Seeker)
	if !ok {
		return nil
	}
	start, err := file.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil //nolint:nilerr // a pipe is checked as it is restored
	}
	if _, err := backup.Verify(ctx, archive); err != nil {
		return err
	}
	_, err = file.Seek(start, io.SeekStart)
	return err
}
