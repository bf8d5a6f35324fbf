package api

import (
	"bytes"

	"github.com/gofiber/fiber/v2"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/internal/service"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func duesRoutes(a *registry) {
	get := func(id, path, summary string, produces ...string) operation {
		return operation{ID: id, Method: fiber.MethodGet, Path: path, Role: auth.Viewer, Tag: "Analysis", Summary: summary, Produces: produces}
	}
	handle(a, get("getReceivables", "/entities/{entity}/receivables", "What customers owe, by age and partner, against the balance sheet", "text/csv"), getDues(dues.Receivables))
	handle(a, get("getPayables", "/entities/{entity}/payables", "What is owed to suppliers, by age and partner, against the balance sheet", "text/csv"), getDues(dues.Payables))
	handle(a, get("priceFactoring", "/remedies/factoring", "What selling invoices to a factor costs"), priceFactoring)
	handle(a, get("priceDiscount", "/remedies/discount", "What a discount for early payment costs a year"), priceDiscount)
}

type duesInput struct {
	aboutEntity
	Period string `query:"period" doc:"Take the latest list up to the end of this period. The default is the latest of all."`
	Format string `query:"format" doc:"json (the default), or csv with a row for each partner."`
}

func (in duesInput) subject() service.Subject {
	return service.Subject{Entity: in.Entity, Period: in.Period}
}

// duesOutput is JSON unless it has CSV.
type duesOutput struct {
	service.Dues
	csv *file
}

func (out duesOutput) instead() *file { return out.csv }

func getDues(side dues.Side) func(*route.Request, duesInput) (duesOutput, error) {
	return func(r *route.Request, in duesInput) (out duesOutput, err error) {
		if in.Format != "" && in.Format != "json" && in.Format != "csv" {
			return out, malformed(message.New("problem.unknown_format", message.Quoted("Format", in.Format)))
		}
		q, err := inquire(r, in)
		if err != nil {
			return out, err
		}
		out.Dues, err = q.Dues(side, r.Language)
		if err != nil || in.Format != "csv" {
			return out, err
		}
		var text bytes.Buffer
		err = service.WriteDues(&text, out.Dues)
		out.csv = &file{ContentType: "text/csv; charset=utf-8", Data: text.Bytes()}
		return out, err
	}
}

type factoringInput struct {
	Amount   float64 `query:"amount" required:"true" doc:"The invoices that are sold."`
	Days     float64 `query:"days" required:"true" doc:"The days until the customers pay."`
	Advance  float64 `query:"advance" required:"true" doc:"The share that the factor pays at once, such as 0.8."`
	Fee      float64 `query:"fee" required:"true" doc:"A share of the amount, such as 0.006."`
	Interest float64 `query:"interest" required:"true" doc:"The yearly rate on the advance, such as 0.0395."`
}

func priceFactoring(_ *route.Request, in factoringInput) (dues.FactoringPrice, error) {
	return dues.Factoring(in).Price()
}

type discountInput struct {
	Amount   float64 `query:"amount" doc:"The invoices that are paid early."`
	Discount float64 `query:"discount" required:"true" doc:"The share that is let off, such as 0.015."`
	Days     float64 `query:"days" required:"true" doc:"How many days sooner the money comes."`
}

func priceDiscount(_ *route.Request, in discountInput) (dues.DiscountPrice, error) {
	return dues.Discount(in).Price()
}
