//! From a token to the function that performs it: one flat match for each kind.
//!
//! A guard on an arm says at which levels and in which profile the function exists. What matches
//! no arm is ignored.

mod csi;
mod escape;
mod status;
mod string;

use crate::emulator::Emulator;
use crate::grid::Caret;
use crate::parts::page::Erase;
use crate::signal;
use crate::syntax::{BEL, SUB, Token, XOFF, XON};

impl Emulator {
    /// Performs any token.
    #[inline(always)]
    pub fn perform(&mut self, token: Token<'_>) {
        let before = self.page.cursor().caret;
        match token {
            Token::Text(text) if !self.takes_runs() => return self.print_one_by_one(text),
            Token::Text(text) => self.page.print_text(text, &self.setup, &self.charsets),
            Token::Control(control) => self.control(control),
            Token::Escape(bytes) => self.escape_sequence(bytes),
            Token::Csi(sequence) => self.control_sequence(sequence),
            Token::Dcs { head, whole, start } => self.device_control_string(head, whole, start),
            Token::Osc { body, end } => self.operating_system_command(body, end),
            Token::Apc(body) => self.application_program_command(body),
            Token::Sixel(part) if self.setup.has_pictures() => self.sixel(part),
            Token::InlinePicture(part) if self.setup.has_iterm2_pictures() => {
                self.inline_picture(part)
            }
            Token::Sixel(_) | Token::InlinePicture(_) => {}
            Token::Vt52(letter) => self.vt52_sequence(letter),
            Token::Vt52Move { row, col } => self.page.vt52_move_to(row, col),
        }
        self.finish_token(token, before);
    }

    /// Performs a token if it is part of a shell's redraw after a resize, and says whether it did.
    #[cold]
    pub fn perform_in_redraw(&mut self, token: Token<'_>) -> bool {
        let before = self.page.cursor().caret;
        let is_performed = self.shell.follow_redraw(token, &self.setup, &mut self.page);
        if is_performed {
            self.page.take_last_printed();
            self.finish_token(token, before);
        }
        is_performed
    }

    #[inline(always)]
    fn finish_token(&mut self, token: Token<'_>, before: Caret) {
        self.follow_token(before);
        if self.keyboard.is_margin_bell_armed() {
            self.keyboard.disarm_margin_bell_on_new_line(token, before.at(), &self.page);
        }
    }

    /// The window follows a cursor that has moved from `before`, and the printer gets the lines
    /// that it has left.
    #[inline(always)]
    pub fn follow_token(&mut self, before: Caret) {
        self.page.follow_cursor_from(before, &self.setup);
        if let Some(lines) = self.page.take_left_lines() {
            self.events.print(&lines);
        }
    }

    /// ED and DECSED, by which a line editor shows where it draws.
    fn erase_display(&mut self, part: u16, kind: Erase) {
        if let Some(erased) =
            self.page.erase_in_display(part, kind, self.shell.prompt_line(), &self.setup)
        {
            self.shell.note_erased(erased, &self.page);
        }
    }

    #[inline]
    fn takes_runs(&self) -> bool {
        self.page.takes_runs(self.follows_each_token(), &self.setup, &self.charsets)
    }

    /// The window and the margin bell follow after each character, so that it does not matter where
    /// the text was cut.
    #[cold]
    fn print_one_by_one(&mut self, text: &[char]) {
        for &character in text {
            let before = self.page.cursor().caret;
            self.page.print(character, &self.setup, &self.charsets);
            self.follow_token(before);
            if self.keyboard.is_margin_bell_armed() {
                self.keyboard.ring_margin_bell_if_due(before.at(), &self.page, &mut self.events);
            }
        }
    }

    /// A C0 control.
    #[inline(always)]
    pub fn control(&mut self, byte: u8) {
        self.page.take_last_printed();
        match byte {
            b'\r' => self.page.carriage_return(&self.setup), // CR
            b'\n' | 0x0b | 0x0c => self.page.line_feed(byte, &self.setup), // LF, VT and FF
            b'\t' => self.page.tab(&self.setup),             // HT
            _ => self.rare_control(byte),
        }
    }

    #[inline(never)]
    fn rare_control(&mut self, byte: u8) {
        let Self { setup, page, keyboard, host, events, .. } = self;
        match byte {
            0x05 => host.raw_reply(keyboard.answerback()), // ENQ
            BEL => signal::ring_bell(setup, events),
            0x08 => page.backspace(setup),                       // BS
            0x0e if !setup.is_vt52() => page.shift_left_half(1), // SO
            0x0f if !setup.is_vt52() => page.shift_left_half(0), // SI
            XON => host.hold(false),                             // DC1
            XOFF if setup.obeys_xoff() => host.hold(true),       // DC3
            SUB => page.print_error_character(setup),
            _ => {}
        }
    }
}
