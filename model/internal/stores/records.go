package stores

import (
	"bytes"
	"cmp"
	"errors"

	"github.com/go-json-experiment/json/jsontext"
	"github.com/vmihailenco/msgpack/v5"
	"github.com/vmihailenco/msgpack/v5/msgpcode"

	"github.com/mapview-app/mapview/model/jsondoc"
)

// records reads MessagePack with the record extension of msgpackr, in which pnpm 11 and later write their index:
// an extension gives a byte a list of keys, and from then on that byte starts an object with just the values.
type records struct {
	in   *msgpack.Decoder
	out  *jsontext.Encoder
	keys map[byte][]string
}

const recordExtension = 'r'

func recordsToJSON(packed []byte) ([]byte, error) {
	var text bytes.Buffer
	r := records{in: msgpack.NewDecoder(bytes.NewReader(packed)), out: jsontext.NewEncoder(&text), keys: map[byte][]string{}}
	err := r.value()
	return text.Bytes(), err
}

// value copies objects, arrays, strings and numbers. The index needs nothing else, so the rest becomes null.
func (r *records) value() error {
	code, err := r.in.PeekCode()
	keys, isRecord := r.keys[code]
	switch {
	case err != nil:
		return err
	case r.out.StackDepth() > jsondoc.MaxDepth:
		return errors.New("nested too deeply")
	case isRecord:
		return cmp.Or(r.in.Skip(), r.record(keys))
	case msgpcode.IsExt(code):
		return r.extension()
	case msgpcode.IsFixedMap(code), code == msgpcode.Map16, code == msgpcode.Map32:
		n, err := r.in.DecodeMapLen()
		return cmp.Or(err, r.group(jsontext.BeginObject, jsontext.EndObject, 2*n, func(int) error { return r.value() }))
	case msgpcode.IsFixedArray(code), code == msgpcode.Array16, code == msgpcode.Array32:
		n, err := r.in.DecodeArrayLen()
		return cmp.Or(err, r.group(jsontext.BeginArray, jsontext.EndArray, n, func(int) error { return r.value() }))
	case msgpcode.IsString(code):
		text, err := r.in.DecodeString()
		return cmp.Or(err, r.out.WriteToken(jsontext.String(text)))
	case msgpcode.IsFixedNum(code), msgpcode.Float <= code && code <= msgpcode.Int64:
		number, err := r.in.DecodeFloat64()
		return cmp.Or(err, r.out.WriteToken(jsontext.Float(number)))
	}
	return cmp.Or(r.in.Skip(), r.out.WriteToken(jsontext.Null))
}

func (r *records) extension() error {
	kind, size, err := r.in.DecodeExtHeader()
	if err != nil || size != 1 {
		return cmp.Or(err, errors.ErrUnsupported)
	}
	var id [1]byte
	if err := r.in.ReadFull(id[:]); err != nil || kind != recordExtension {
		return cmp.Or(err, r.out.WriteToken(jsontext.Null))
	}
	var keys []string
	if err := r.in.Decode(&keys); err != nil {
		return err
	}
	r.keys[id[0]] = keys
	return r.record(keys)
}

func (r *records) record(keys []string) error {
	return r.group(jsontext.BeginObject, jsontext.EndObject, len(keys), func(i int) error {
		return cmp.Or(r.out.WriteToken(jsontext.String(keys[i])), r.value())
	})
}

func (r *records) group(begin, end jsontext.Token, n int, item func(int) error) error {
	err := r.out.WriteToken(begin)
	for i := 0; i < n && err == nil; i++ {
		err = item(i)
	}
	return cmp.Or(err, r.out.WriteToken(end))
}
