mod meaning;
mod mistakes;
mod spelling;
