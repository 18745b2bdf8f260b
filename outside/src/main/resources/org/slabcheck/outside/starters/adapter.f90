! Connects a solver to slabcheck: adapter PROBLEM.json RESULT.csv
!
! The equation is  d(psi)/dt + mu d(psi)/dx + absorption psi = scattering (u0/2 - psi) + source,
! and the moments u_k are the integrals of mu^k psi over [-1, 1].
program adapter
  implicit none
  integer, parameter :: dp = kind(1d0)
  character(:), allocatable :: json
  character(4096) :: path
  real(dp), allocatable :: x(:), u(:, :)
  integer :: file, length, row

  call get_command_argument(1, path)
  open (newunit=file, file=path, access='stream', status='old', action='read')
  inquire (unit=file, size=length)
  allocate (character(length) :: json)
  read (file) json
  close (file)

  call solve(nint(number('cells')), nint(number('directions')), nint(number('moments')), u)

  x = numbers('x')
  if (size(u, 2) == size(x) + 1) x = numbers('edges')
  call get_command_argument(2, path)
  open (newunit=file, file=path, status='replace', action='write')
  do row = 1, size(x)
    write (file, '(*(es25.16e3))') x(row), u(:, row)
  end do
  close (file)

contains

  ! ---- Change from here: call your own solver, and return u(moment, cell). ----
  ! A stand-in: steady discrete ordinates, upwind, by source iteration.
  subroutine solve(cells, n, moments, u)
    integer, intent(in) :: cells, n, moments
    real(dp), allocatable, intent(out) :: u(:, :)
    real(dp) :: mu(n), w(n), sa(cells), ss(cells), q(n, cells), psi(n, 0:cells + 1), u0(cells), stream(n)
    integer :: i, j, k, step
    mu = numbers('mu'); w = numbers('weights'); stream = abs(mu) / number('dx')
    sa = numbers('absorption'); ss = numbers('scattering'); q = reshape(numbers('source'), [n, cells])
    psi = 0; psi(:, 0) = numbers('left_inflow'); psi(:, cells + 1) = numbers('right_inflow'); u0 = -1
    do while (maxval(abs(matmul(w, psi(:, 1:cells)) - u0)) > 1d-11)
      u0 = matmul(w, psi(:, 1:cells))
      if (text('left_end') == '"mirror"') psi(:, 0) = psi(n:1:-1, 1)
      if (text('right_end') == '"mirror"') psi(:, cells + 1) = psi(n:1:-1, cells)
      do i = 1, n
        step = merge(1, -1, mu(i) > 0)
        do j = merge(1, cells, step > 0), merge(cells, 1, step > 0), step
          psi(i, j) = (stream(i) * psi(i, j - step) + q(i, j) + ss(j) * u0(j) / 2) / (stream(i) + sa(j) + ss(j))
        end do
      end do
    end do
    u = reshape([((sum(w * mu**k * psi(:, j)), k=0, moments - 1), j=1, cells)], [moments, cells])
  end subroutine
  ! ---- to here. ----

  ! A key's value as it is written, or '0' if the model has no such key. Each key starts a line of its own.
  function text(key) result(value)
    character(*), intent(in) :: key
    character(:), allocatable :: value
    integer :: first, last
    first = index(json, achar(10)//'"'//key//'": ')
    value = '0'
    if (first == 0) return
    first = first + len(key) + 5
    last = first + index(json(first:), achar(10)) - 2
    if (json(last:last) == ',') last = last - 1
    value = json(first:last)
  end function

  ! All the numbers of a key. In a table, the direction or moment varies fastest.
  function numbers(key) result(values)
    character(*), intent(in) :: key
    real(dp), allocatable :: values(:)
    character(:), allocatable :: list
    integer :: i, commas
    list = text(key)
    commas = 0
    do i = 1, len(list)
      if (list(i:i) == ',') commas = commas + 1
      if (scan(list(i:i), '[],') > 0) list(i:i) = ' '
    end do
    allocate (values(commas + 1))
    read (list, *) values
  end function

  real(dp) function number(key)
    character(*), intent(in) :: key
    number = sum(numbers(key))
  end function

end program
