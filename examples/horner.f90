! The value at x of the polynomial c(0) + c(1) x + ... + c(n-1) x^(n-1), modulo p.
! fortran_horner.c is its harness.
subroutine horner(n, c, x, p, r) bind(c)
  use iso_c_binding, only: c_double, c_int
  implicit none
  integer(c_int), value :: n
  real(c_double), intent(in) :: c(0:n - 1)
  real(c_double), value :: x, p
  real(c_double), intent(out) :: r
  integer :: i

  r = 0
  do i = n - 1, 0, -1
    r = mod(r * x + c(i), p)
  end do
end subroutine
