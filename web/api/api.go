// Package api serves JSON under /api/v1. Each route is a typed function, and the
// OpenAPI document is made from the same types, so the two cannot drift apart.
package api

import (
	"encoding/json"
	"reflect"

	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

// Prefix is where the API's paths start.
const Prefix = "/api/v1"

// Mount adds the API to the table.
func Mount(table *route.Table) {
	a := &registry{table: table}
	for _, add := range []func(*registry){
		valueRoutes,
		resultRoutes,
		factRoutes,
		importRoutes,
		closingRoutes,
		answerRoutes,
		definitionRoutes,
		mappingRoutes,
		templateRoutes,
		exportRoutes,
		noteRoutes,
		initiativeRoutes,
		wallboardRoutes,
		analysisRoutes,
		projectRoutes,
		reportRoutes,
		alertRoutes,
		sourceRoutes,
		accessRoutes,
		documentRoutes,
	} {
		add(a)
	}
}

// registry is the route table, with what the document says of each route.
type registry struct {
	table      *route.Table
	operations []operation
}

// operation is a route and its description.
type operation struct {
	ID      string
	Method  string
	Path    string // below Prefix, with parameters as {name}
	Role    auth.Role
	Tag     string
	Summary string
	// Status is that of success. The default is 200, or 204 for noContent.
	Status int
	// Produces lists the media types of a file.
	Produces []string
	// AllEntities and Upload are those of [route.Route].
	AllEntities, Upload bool

	input  input
	output reflect.Type
}

// none is the input of an operation that takes nothing.
type none struct{}

// noContent is the output of an operation that answers nothing.
type noContent struct{}

// file is an output other than JSON. With a name, a browser saves it.
type file struct {
	Name        string
	ContentType string
	Data        []byte
}

// encoded is an answer that is already JSON, and so can be sent again at no cost.
type encoded[T any] struct{ file }

func encode[T any](answer T) (encoded[T], error) {
	data, err := json.Marshal(answer)
	return encoded[T]{file{ContentType: fiber.MIMEApplicationJSON, Data: data}}, err
}

func (encoded[T]) madeFrom() reflect.Type { return reflect.TypeFor[T]() }
func (e encoded[T]) instead() *file       { return &e.file }

// handle adds an operation. See [inputOf] for the tags of In.
func handle[In, Out any](a *registry, op operation, handler func(*route.Request, In) (Out, error)) {
	op.input, op.output = inputOf(reflect.TypeFor[In]()), reflect.TypeFor[Out]()
	if made, ok := any(*new(Out)).(interface{ madeFrom() reflect.Type }); ok {
		op.output = made.madeFrom()
	}
	if op.Status == 0 {
		op.Status = fiber.StatusOK
	}
	if op.output == reflect.TypeFor[noContent]() {
		op.Status = fiber.StatusNoContent
	}
	a.operations = append(a.operations, op)
	a.table.Add(route.Route{
		Method: op.Method, Path: Prefix + pathParameter.ReplaceAllString(op.Path, ":$1"),
		Role: op.Role, AllEntities: op.AllEntities, Upload: op.Upload,
		Handler: func(r *route.Request) error {
			var in In
			if err := op.input.bind(r, reflect.ValueOf(&in).Elem()); err != nil {
				return err
			}
			out, err := handler(r, in)
			if err != nil {
				return err
			}
			return send(r.Status(op.Status), out)
		},
	})
}

func send(c *fiber.Ctx, out any) error {
	switch out := out.(type) {
	case noContent:
		return nil
	case file:
		if out.Name != "" {
			c.Attachment(out.Name)
		}
		c.Set(fiber.HeaderContentType, out.ContentType)
		return c.Send(out.Data)
	case interface{ instead() *file }: // JSON, unless another format was asked for
		if other := out.instead(); other != nil {
			return send(c, *other)
		}
	}
	return c.JSON(out)
}
