//! OSC 22: the shape of the mouse pointer, as in xterm, with kitty's stack and queries.

use super::Pointer;
use crate::event::{Event, Events, PointerShape};
use crate::limits;
use crate::parts::host::Host;
use crate::parts::page::Page;
use crate::syntax::Terminator;
use crate::text::{fields, joined};

impl Pointer {
    pub fn pointer_shape(&self, page: &Page) -> Option<PointerShape> {
        *self.shapes[usize::from(page.display().alternate)].last()?
    }

    /// The stack of the main screen, or of the `alternate` one.
    pub fn shapes(&self, alternate: bool) -> &[Option<PointerShape>] {
        &self.shapes[usize::from(alternate)]
    }

    /// A first `>` pushes shapes, `<` pops one, `?` asks, and `=` or nothing sets the shape.
    #[inline(never)]
    pub fn control_pointer_shape(
        &mut self,
        data: &[u8],
        end: Terminator,
        page: &Page,
        host: &mut Host,
        events: &mut Events,
    ) {
        let before = self.pointer_shape(page);
        let stack = &mut self.shapes[usize::from(page.display().alternate)];
        match data {
            [b'?', names @ ..] => return self.report_pointer_shapes(names, end, page, host),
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
        self.note_pointer_shape(before, page, events);
    }

    /// Tells the embedder if the shape is no longer what it was `before`.
    pub fn note_pointer_shape(
        &mut self,
        before: Option<PointerShape>,
        page: &Page,
        events: &mut Events,
    ) {
        if self.pointer_shape(page) != before {
            events.push(Event::PointerShape(self.pointer_shape(page)));
        }
    }

    fn report_pointer_shapes(
        &mut self,
        names: &[u8],
        end: Terminator,
        page: &Page,
        host: &mut Host,
    ) {
        let current = self.pointer_shape(page);
        let answers = fields(names, b',').take(limits::STRING_ITEMS).map(|name| match name {
            b"__current__" => current.map_or("0", PointerShape::name),
            b"__default__" => "text",
            b"__grabbed__" => "default",
            _ => PointerShape::named(name).map_or("0", |_| "1"),
        });
        host.osc(format_args!("22;{}", joined(answers, ",")), end);
    }
}
