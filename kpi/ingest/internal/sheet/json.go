package sheet

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
)

// CheckJSON refuses JSON that is broken or past the limits. It may hold several
// values, as JSON Lines does.
func CheckJSON(data []byte) error {
	depth, values, inString := 0, 0, false
	for i := 0; i < len(data); i++ {
		switch c := data[i]; {
		case c == '"':
			inString = !inString
		case inString:
			if c == '\\' {
				i++
			}
		case c == '[' || c == '{':
			if depth, values = depth+1, values+1; depth > fault.MaxDepth {
				return fault.TooDeep("JSON")
			}
		case c == ']' || c == '}':
			depth--
		case c == ',':
			values++
		}
	}
	if values > fault.MaxCells {
		return fault.TooManyCells()
	}
	for decoder := json.NewDecoder(bytes.NewReader(data)); ; {
		err := decoder.Decode(new(json.RawMessage))
		if errors.Is(err, io.EOF) {
			return nil
		}
		if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
			line := 1 + bytes.Count(data[:min(int(syntax.Offset), len(data))], []byte("\n"))
			return fault.Refuse(message.New("file.broken_json", message.Int("Line", line), message.Cause("Cause", syntax)))
		}
		if err != nil {
			return fault.Refuse(message.New("file.short_json"))
		}
	}
}

// node is a JSON value that keeps the order of its keys.
type node struct {
	key      string
	cell     Cell
	kind     json.Delim // '[', '{', or 0 for a plain value
	children []node
}

// ReadJSON returns the tables in JSON that has passed [CheckJSON]: lists of objects
// or of lists, and objects of objects, at any depth. Each is named by its path.
func ReadJSON(data []byte) ([]Sheet, error) {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	root := node{kind: '['}
	for decoder.More() {
		value, err := decode(decoder)
		if err != nil {
			return nil, err
		}
		root.children = append(root.children, value)
	}
	if len(root.children) == 1 {
		root = root.children[0]
	}
	var found jsonTables
	err := found.search(root, "", nil)
	return found.sheets, err
}

func decode(decoder *json.Decoder) (n node, err error) {
	token, err := decoder.Token()
	switch token := token.(type) {
	case json.Number:
		n.cell = Cell{Text: token.String(), Exact: true}
	case string:
		n.cell = Text(token)
	case bool:
		n.cell = Text(strconv.FormatBool(token))
	case json.Delim:
		for n.kind = token; decoder.More(); {
			var key, child node
			if token == '{' {
				key, err = decode(decoder)
			}
			if err == nil {
				child, err = decode(decoder)
			}
			if err != nil {
				return n, err
			}
			child.key = key.cell.Text
			n.children = append(n.children, child)
		}
		_, err = decoder.Token()
	}
	return n, err
}

func (n node) isFlat() bool {
	return n.kind != 0 && !slices.ContainsFunc(n.children, func(child node) bool { return child.kind != 0 })
}

func (n node) cells() []Cell {
	cells := make([]Cell, len(n.children))
	for i, child := range n.children {
		cells[i] = child.cell
	}
	return cells
}

type jsonTables struct {
	sheets []Sheet
	budget Budget
}

// search looks for tables. The plain values of the objects around one, such as its
// entity or its currency, become columns of it.
func (t *jsonTables) search(n node, path string, around []node) error {
	switch nested := slices.ContainsFunc(n.children, func(child node) bool { return !child.isFlat() }); {
	case len(n.children) == 0:
		return nil
	case n.kind == '{' && n.isFlat() && path == "":
		return t.addRecords(node{kind: '[', children: []node{n}}, path, around)
	case n.kind == '[' && n.children[0].kind == '[':
		return t.addLists(n.children, path)
	case n.kind == '[' && n.children[0].kind == '{', !nested && n.children[0].kind == '{':
		return t.addRecords(n, path, around)
	}
	var columns []node
	for _, child := range n.children {
		if child.kind == 0 && n.kind == '{' && len(around) < 20 {
			around = append(slices.Clip(around), child)
		}
		if child.key == "columns" && child.isFlat() {
			columns = []node{child}
		}
	}
	for _, child := range n.children {
		if len(child.children) > 0 && child.children[0].kind == '[' {
			child.children = slices.Concat(columns, child.children)
		}
		if err := t.search(child, path+"/"+child.key, around); err != nil {
			return err
		}
	}
	return nil
}

func (t *jsonTables) addLists(lists []node, path string) error {
	s := Sheet{Name: path}
	for i, list := range lists {
		if err := t.budget.Append(&s, i+1, list.cells()); err != nil {
			return err
		}
	}
	t.sheets = append(t.sheets, s)
	return nil
}

// fields returns an object's members. A list of pairs such as {"field": "sales", "value": 5} among them gives a member for each.
func (n node) fields() (fields []node) {
	isOther := func(pair node) bool {
		return pair.kind != '{' || len(pair.children) != 2 || !pair.isFlat() || !strings.EqualFold(pair.children[1].key, "value")
	}
	for _, member := range n.children {
		if member.kind != '[' || len(member.children) == 0 || slices.ContainsFunc(member.children, isOther) {
			fields = append(fields, member)
			continue
		}
		for _, pair := range member.children {
			fields = append(fields, node{key: pair.children[0].cell.Text, cell: pair.children[1].cell})
		}
	}
	return fields
}

// addRecords makes a row of each object, under a header of their keys, which counts as row 0.
func (t *jsonTables) addRecords(records node, path string, around []node) error {
	s := Sheet{Name: path, Rows: []Row{{}}}
	var header []Cell
	if records.kind == '{' {
		header = append(header, Cell{}) // for the records' own keys
	}
	columns := map[string]int{}
	for i, record := range records.children {
		cells := make([]Cell, len(header), len(header)+1)
		if records.kind == '{' {
			cells[0] = Text(record.key)
		}
		for _, field := range slices.Concat(around, record.fields()) {
			column, known := columns[field.key]
			if !known {
				column, columns[field.key] = len(header), len(header)
				header, cells = append(header, Text(field.key)), append(cells, Cell{})
			}
			if cells[column] = field.cell; field.kind != 0 {
				cells[column] = Text(string(field.kind) + "…")
			}
		}
		if err := t.budget.Append(&s, i+1, cells); err != nil {
			return err
		}
	}
	s.Rows[0].Cells = header
	t.sheets = append(t.sheets, s)
	return nil
}
