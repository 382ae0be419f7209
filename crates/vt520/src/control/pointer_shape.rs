//! OSC 22: the shape of the mouse pointer, as in xterm, with kitty's stack and queries.

use crate::event::{Event, PointerShape};
use crate::limits;
use crate::state::Emulator;
use crate::syntax::Terminator;
use crate::text::{fields, joined};

impl Emulator {
    /// A first `>` pushes shapes, `<` pops one, `?` asks, and `=` or nothing sets the shape.
    pub fn control_pointer_shape(&mut self, data: &[u8], end: Terminator) {
        let before = self.pointer_shape();
        let stack = &mut self.pointer.shapes[usize::from(self.display.alternate)];
        match data {
            [b'?', names @ ..] => return self.report_pointer_shapes(names, end),
            [b'<', ..] => _ = stack.pop(),
            [b'>', names @ ..] => {
                for shape in fields(names, b',').take(limits::STRING_ITEMS).map(PointerShape::named)
                {
                    if shape.is_some() {
                        stack.drain(..usize::from(stack.is_full()));
                        stack.push(shape);
                    }
                }
            }
            [b'=', name @ ..] | name => {
                let shape = PointerShape::named(name);
                if shape.is_some() || name.is_empty() {
                    stack.pop();
                    stack.push(shape);
                }
            }
        }
        self.note_pointer_shape(before);
    }

    /// Tells the embedder if the shape is no longer what it was `before`.
    pub fn note_pointer_shape(&mut self, before: Option<PointerShape>) {
        if self.pointer_shape() != before {
            self.events.push(Event::PointerShape(self.pointer_shape()));
        }
    }

    fn report_pointer_shapes(&mut self, names: &[u8], end: Terminator) {
        let current = self.pointer_shape();
        let answers = fields(names, b',').take(limits::STRING_ITEMS).map(|name| match name {
            b"__current__" => current.map_or("0", PointerShape::name),
            b"__default__" => "text",
            b"__grabbed__" => "default",
            _ => PointerShape::named(name).map_or("0", |_| "1"),
        });
        self.output.osc(format_args!("22;{}", joined(answers, ",")), end);
    }
}
