// Package jstree is the syntax tree of a JavaScript or TypeScript file, as far as working out its values needs one.
// It has no types, and no import or export lists, which are in the file's module record.
package jstree

// Node is an expression, a pattern or a statement. A pattern has the nodes of the literal that it looks like.
type Node struct {
	Kind Kind
	// IsAsync and IsGenerator belong to a function.
	IsAsync, IsGenerator bool
	// Token is the node's operator, or else its first token. That of a Name or a String has no quotes and no escapes.
	Token string
	// Start is the offset in the file of the node's first token.
	Start int
	// Parts are as the Kind says. One that the code leaves out is nil, or missing from the end.
	Parts []*Node
}

// Part is nil for one that is left out.
func (n *Node) Part(i int) *Node {
	if i >= len(n.Parts) {
		return nil
	}
	return n.Parts[i]
}

// Is accepts nil, which is of no kind.
func (n *Node) Is(kind Kind) bool { return n != nil && n.Kind == kind }

// Kind is the sort of a node. Each comment lists the parts.
type Kind uint8

// The expressions.
const (
	// Other is one whose parts mean nothing: JSX, a tagged template, a getter, a setter, super, new.target or a private name.
	Other Kind = iota
	Name
	String
	Number
	Regexp
	True
	False
	Null
	This
	ImportMeta
	Template    // a String, and then an expression and a String for each hole
	Array       // the items
	Object      // each Property or Spread
	Property    // the key, which is a String unless it is computed or a number, and the value
	Spread      // the operand
	Group       // what is in the parentheses
	Member      // the object and the key
	Call        // the function and the arguments
	New         // a Call, or the class alone
	Import      // the specifier of an import()
	Optional    // what stands before "?."
	Chain       // all of an expression that an Optional can cut short
	Unary       // the operand
	Postfix     // the operand
	Binary      // the two operands
	Assign      // the target and the value, or in a pattern the default
	Conditional // the condition and the two branches
	Sequence    // the operands
	Function    // the Name, an Array of parameters and the Block
	Arrow       // the same, with no Name, and maybe an expression for a body
	Class       // the Name, what it extends, and each static Block or Property, whose Token is "static" or empty
)

// The statements. An expression is one too, and a Function or a Class is then a declaration.
const (
	Block         Kind = Class + 1 + iota // the statements
	Variables                             // each target, or an Assign of its value
	Enum                                  // the Name, and a Property for each member
	If                                    // the condition and the two branches
	For                                   // the start, the condition, the update and the body
	ForOf                                 // the Variables or the target, the list and the body
	ForIn                                 // the same
	While                                 // the condition and the body
	DoWhile                               // the body and the condition
	With                                  // the object and the body
	Switch                                // the value, and each Case
	Case                                  // the value, unless it is the default, and the statements
	Try                                   // the Block, an Array with the error's pattern, and the Blocks of catch and finally
	Return                                // the value
	Throw                                 // the value
	Break                                 // the label
	Continue                              // the label
	Labelled                              // the label and the statement
	ExportDefault                         // the value or the declaration
	ExportAssign                          // the value of TypeScript's "export ="
)
