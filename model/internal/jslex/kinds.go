package jslex

// Kind is a kind of token. Operators that a reader of imports need not tell apart share one.
type Kind uint8

// The kinds that are no words.
const (
	EOF Kind = iota
	// Invalid is a stray character, or a string, template, comment or regular expression with no end.
	Invalid
	String
	Number
	Regexp
	// Template ends in a backtick, and TemplateHead in "${".
	Template
	TemplateHead
	PrivateName

	OpenParen
	CloseParen
	OpenBracket
	CloseBracket
	OpenBrace
	CloseBrace
	Comma
	Semicolon
	Colon
	Dot
	Ellipsis
	Question
	QuestionDot
	Arrow
	At
	Bang
	Tilde
	Increment

	Equals
	// Compound is += and the like, and LogicalAssign is &&=, ||= or ??=.
	Compound
	LogicalAssign
	SlashEquals

	And
	Or
	Nullish

	Plus
	Minus
	Star
	Slash
	Less
	ShiftLeft
	Greater
	Bar
	Ampersand
	// Same is == or ===, and Differs is != or !==.
	Same
	Differs
	// Operator is any other binary operator.
	Operator
)

// The words. Those before Break may also name a variable.
const (
	Name Kind = Operator + 1 + iota
	Abstract
	Accessor
	As
	Asserts
	Async
	Await
	Declare
	From
	Get
	Global
	Implements
	Infer
	Interface
	Is
	Keyof
	Let
	// Modifier is public, private, protected or override.
	Modifier
	Module
	Namespace
	Of
	Readonly
	Satisfies
	Set
	Static
	Type
	Unique
	Using
	Yield

	Break
	Case
	Catch
	Class
	Const
	Continue
	Debugger
	Default
	Delete
	Do
	Else
	Enum
	Export
	Extends
	False
	Finally
	For
	Function
	If
	Import
	In
	Instanceof
	New
	Null
	Return
	Super
	Switch
	This
	Throw
	True
	Try
	Typeof
	Var
	Void
	While
	With
)

// IsWord is true of names and keywords, all of which may name a property.
func (k Kind) IsWord() bool { return k >= Name }

// IsName is true of the words that may name a variable.
func (k Kind) IsName() bool { return k >= Name && k < Break }

// IsAssignment is true of = and every operator that ends in it and assigns.
func (k Kind) IsAssignment() bool { return k >= Equals && k <= SlashEquals }

// IsBinary is true of the binary operators other than &&, || and ??.
func (k Kind) IsBinary() bool { return k >= Plus && k <= Operator || k == In || k == Instanceof }

// IsTemplate is true of the first token of a template literal.
func (k Kind) IsTemplate() bool { return k == Template || k == TemplateHead }

type keyword struct {
	text string
	kind Kind
}

// keywords is a hash table with linear probing. A Go map would take a third of the lexer's time.
var keywords = func() (table [512]keyword) {
	for _, k := range []keyword{
		{"abstract", Abstract}, {"accessor", Accessor}, {"as", As}, {"asserts", Asserts}, {"async", Async}, {"await", Await},
		{"declare", Declare}, {"from", From}, {"get", Get}, {"global", Global}, {"implements", Implements}, {"infer", Infer},
		{"interface", Interface}, {"is", Is}, {"keyof", Keyof}, {"let", Let}, {"module", Module}, {"namespace", Namespace},
		{"public", Modifier}, {"private", Modifier}, {"protected", Modifier}, {"override", Modifier}, {"of", Of},
		{"readonly", Readonly}, {"satisfies", Satisfies}, {"set", Set}, {"static", Static}, {"type", Type}, {"unique", Unique},
		{"using", Using}, {"yield", Yield}, {"break", Break}, {"case", Case}, {"catch", Catch}, {"class", Class}, {"const", Const},
		{"continue", Continue}, {"debugger", Debugger}, {"default", Default}, {"delete", Delete}, {"do", Do}, {"else", Else},
		{"enum", Enum}, {"export", Export}, {"extends", Extends}, {"false", False}, {"finally", Finally}, {"for", For},
		{"function", Function}, {"if", If}, {"import", Import}, {"in", In}, {"instanceof", Instanceof}, {"new", New}, {"null", Null},
		{"return", Return}, {"super", Super}, {"switch", Switch}, {"this", This}, {"throw", Throw}, {"true", True}, {"try", Try},
		{"typeof", Typeof}, {"var", Var}, {"void", Void}, {"while", While}, {"with", With},
	} {
		slot := hash(k.text)
		for table[slot].kind != EOF {
			slot = (slot + 1) % uint(len(table))
		}
		table[slot] = k
	}
	return table
}()

func hash(word string) uint {
	return (uint(word[0])*31 + uint(word[1])*7 + uint(word[len(word)-1])*13 + uint(len(word))*67) % 512
}

func wordKind(word string) Kind {
	if len(word) < 2 || len(word) > len("instanceof") {
		return Name
	}
	for slot := hash(word); keywords[slot].kind != EOF; slot = (slot + 1) % uint(len(keywords)) {
		if keywords[slot].text == word {
			return keywords[slot].kind
		}
	}
	return Name
}
