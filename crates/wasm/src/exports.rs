//! The module's three functions. The host copies bytes into and out of two buffers, so no pointer is followed here.
#![expect(unsafe_code, reason = "the lint counts `no_mangle`, without which nothing is exported")]

use std::cell::RefCell;

use crate::Playground;

thread_local! {
    static PLAYGROUND: RefCell<Playground> = RefCell::default();
    static REQUEST: RefCell<Vec<u8>> = RefCell::default();
    static ANSWER: RefCell<String> = RefCell::default();
}

/// Makes room for a request, and says where the host must write it.
#[unsafe(no_mangle)]
extern "C" fn request_address(length: usize) -> *mut u8 {
    REQUEST.with_borrow_mut(|request| {
        *request = vec![0; length];
        request.as_mut_ptr()
    })
}

/// Answers the request, and gives the answer's length.
#[unsafe(no_mangle)]
extern "C" fn answer_request() -> usize {
    ANSWER.set(PLAYGROUND.with_borrow_mut(|playground| playground.answer(&REQUEST.take())));
    ANSWER.with_borrow(String::len)
}

#[unsafe(no_mangle)]
extern "C" fn answer_address() -> *const u8 {
    ANSWER.with_borrow(|answer| answer.as_ptr())
}
