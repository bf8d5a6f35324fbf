package pages

import (
	"cmp"
	"maps"
	"mime/multipart"
	"net/http"
	"slices"
	"strconv"

	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/workspace"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest"
	"github.com/bellwether-bsc/bellwether/kpi/store"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

const (
	mostUploadedFiles = 24 // two statements for each month of a year

	// fragmentHeader marks a request from upload.js, which wants the draft alone.
	fragmentHeader = "X-Fragment"
)

// draft is an upload that is not confirmed yet. The server keeps nothing of it: the
// browser holds the files, and sends them again with each answer, to any replica.
type draft struct {
	Next  string // where to go afterwards, if not to the import
	Owner draftOwner
	Files []*draftFile
	// Inputs are the items that a row can be mapped to. There are none for a reader who may not map.
	Inputs  []inputGroup
	Problem *route.Problem
	// Changed and Confirmed count the figures of all files together that are new or different, and that become final.
	Changed, Confirmed int
	Statements         int // whose lines are new or different
	// Overlaps say which figures one file restates for another.
	Overlaps []string

	request *route.Request
	created []kpi.Entity
}

func newDraft(r *route.Request) *draft {
	return &draft{request: r, Next: r.FormValue("next"), Owner: draftOwnerOf(r)}
}

// Draft lets a page of the draft alone use the form that other pages hold.
func (d *draft) Draft() *draft { return d }

// Ready reports whether every file can be stored as it was shown.
func (d *draft) Ready() bool {
	return len(d.Files) > 0 && d.Problem == nil && !slices.ContainsFunc(d.Files, func(f *draftFile) bool { return !f.Ready() })
}

// AsksOwner reports whether a file does not say whose it is.
func (d *draft) AsksOwner() bool {
	return slices.ContainsFunc(d.Files, func(f *draftFile) bool { return f.AsksOwner })
}

func (s *site) receiveUpload(r *route.Request) error {
	form, err := r.MultipartForm()
	if err != nil {
		return err
	}
	d := newDraft(r)
	err = d.preview(form)
	if err == nil && r.FormValue("confirm") != "" && d.Ready() {
		return s.confirmUpload(r, d)
	}
	d.Problem = mendable(r, err)
	if d.Problem == nil && err != nil {
		return err
	}
	if r.FormValue("confirm") != "" && d.Problem == nil {
		r.Status(http.StatusUnprocessableEntity)
	}
	l := language(r)
	if r.Get(fragmentHeader) != "" {
		r.Type("html", "utf-8")
		return s.templates[l]().ExecuteTemplate(r, "draft", d)
	}
	return s.render(r, page{
		Template: "upload.html", Title: l.T("intake.upload.title"), Section: "imports", Script: "upload.js", Data: d,
		Crumbs: []link{{Name: l.T("pages.menu.imports"), URL: "/imports"}},
	})
}

// preview reads each file as if the mappings were saved and the entities of the files before it existed.
func (d *draft) preview(form *multipart.Form) error {
	r := d.request
	if err := checkUploadForm(form); err != nil {
		return err
	}
	for _, header := range form.File["files"] {
		d.Files = append(d.Files, newDraftFile(r, header, form))
	}
	if !r.View.Limited() {
		d.Inputs = inputGroups(language(r), r.View.Model())
	}
	for _, f := range d.Files {
		if err := f.preview(d); err != nil {
			return err
		}
	}
	d.Owner.Created = each(d.created, func(e kpi.Entity) string {
		if e.Key == ingest.DefaultEntity && e.Name == "" {
			return language(r).T("intake.owner.unnamed")
		}
		return e.Title()
	})
	return d.previewTogether()
}

// previewTogether finds what the files come to as one import, once each of them can be read.
func (d *draft) previewTogether() error {
	d.Changed, d.Confirmed, d.Statements = d.Files[0].Changed, d.Files[0].Confirmed, d.Files[0].statements
	if len(d.Files) == 1 || !d.Ready() {
		return nil
	}
	imported, err := d.submit(workspace.Upload{Batch: store.Batch{DryRun: true}, Definitions: d.definitions()}, d.Files...)
	if err != nil {
		return err
	}
	d.Changed, d.Confirmed, d.Statements = imported.Changed, imported.Confirmed, imported.Statements
	d.Overlaps = each(imported.Overlaps, func(m *message.Message) string { return m.In(language(d.request)) })
	return nil
}

// submit imports the files as one.
func (d *draft) submit(upload workspace.Upload, files ...*draftFile) (*workspace.Imported, error) {
	for _, f := range files {
		file, content, err := f.open(d)
		if err != nil {
			return nil, err
		}
		defer content.Close()
		upload.Files = append(upload.Files, file)
	}
	return d.request.Import(d.request.Context(), upload)
}

func checkUploadForm(form *multipart.Form) error {
	files := form.File["files"]
	names := each(files, func(h *multipart.FileHeader) string { return h.Filename })
	switch texts := slices.Concat(append(slices.Collect(maps.Values(form.Value)), names)...); {
	case len(files) == 0:
		return route.Refuse(http.StatusBadRequest, message.New("problem.choose_file_upload"))
	case len(files) > mostUploadedFiles:
		return route.Refuse(http.StatusBadRequest, message.New("problem.upload_most_files_time", message.Int("Limit", mostUploadedFiles), message.Int("Number", len(files))))
	case slices.ContainsFunc(texts, func(text string) bool { return !route.IsText(text) }):
		return route.Refuse(http.StatusBadRequest, message.New("problem.file_name_form_field"))
	case len(slices.Compact(slices.Sorted(slices.Values(names)))) < len(names):
		return route.Refuse(http.StatusBadRequest, message.New("problem.two_files_same_name"))
	}
	return nil
}

// definitions returns what is to be saved along with the figures.
func (d *draft) definitions() []workspace.Change {
	return append(d.entityChanges(), d.mappingChanges()...)
}

func (d *draft) entityChanges() []workspace.Change {
	return each(d.created, func(e kpi.Entity) workspace.Change {
		e.Parameters = startingParameters()
		return workspace.PutEntity(e, 0)
	})
}

// confirmUpload stores the files as one import, now that all of them have been read without fault.
func (s *site) confirmUpload(r *route.Request, d *draft) error {
	imported, err := d.submit(workspace.Upload{Definitions: d.definitions()}, d.Files...)
	if err != nil {
		return orHeld(r, err)
	}
	next := cmp.Or(importURL(imported.ID), "/imports")
	if d.Next != "" {
		next = withQuery(d.Next, "entity", cmp.Or(imported.Entities...))
	}
	switch {
	case imported.Changed > 0:
		err = s.done(r, next, "intake.upload.stored", "Count", strconv.Itoa(imported.Changed))
	case imported.Confirmed > 0:
		err = s.done(r, next, "figures.confirm.done", "Count", strconv.Itoa(imported.Confirmed))
	case imported.Statements > 0:
		err = s.done(r, next, "lines.stored")
	default:
		err = s.done(r, next, "intake.upload.stored_nothing")
	}
	if r.Get(fragmentHeader) != "" { // a script would follow the redirect unseen, and use up the message
		r.Status(fiber.StatusNoContent)
	}
	return err
}
