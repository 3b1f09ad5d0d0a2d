* -------------------------- Mass matrices ---------------------------

* Jacobi's method for a hermitian matrix a, with the rotations gathered
* in w. The largest element goes first, so that heavy states are sorted
* out before they can spill their rounding errors over light ones.
      subroutine fc_rotate(n, a, w, finished)
      integer, intent(in) :: n
      complex(16), intent(inout) :: a(n,n), w(n,n)
      logical, intent(out) :: finished
      complex(16) turn(2,2), phase
      real(16) floor, largest, size, half, t, c, dp, dq
      integer step, i, j, p, q

      floor = 1E-100_16*maxval(abs(a))
      do step = 1, 200*n*n
        largest = floor
        p = 0
        q = 0
        do j = 2, n
          do i = 1, j - 1
            size = abs(real(a(i,j))) + abs(aimag(a(i,j)))
            if( size <= largest ) cycle
            if( size**2 <= epsilon(size)**2*
     &        abs(real(a(i,i))*real(a(j,j))) ) cycle
            largest = size
            p = i
            q = j
          enddo
        enddo
        finished = p == 0
        if( finished ) return

        size = abs(a(p,q))
        phase = a(p,q)/size
        half = real(a(q,q) - a(p,p))/2
        t = sign(size, half)/(abs(half) + hypot(half, size))
        c = 1/sqrt(1 + t**2)
        dp = real(a(p,p)) - t*size
        dq = real(a(q,q)) + t*size
        turn(:,1) = c*[fc_one, -t*conjg(phase)]
        turn(:,2) = c*[t*phase, fc_one]
        w(:,[p,q]) = matmul(w(:,[p,q]), turn)
        a(:,[p,q]) = matmul(a(:,[p,q]), turn)
        a([p,q],p) = [dp, 0._16]
        a([p,q],q) = [0._16, dq]
        a(p,:) = conjg(a(:,p))
        a(q,:) = conjg(a(:,q))
      enddo
      end subroutine

* The eigenvalues d of a hermitian matrix, ascending, and the columns w
* that belong to them. The terms of each value add up to its scale.
      logical function fc_eigen(n, a, d, w, scale)
      integer, intent(in) :: n
      complex(16), intent(in) :: a(n,n)
      real(16), intent(out) :: d(n), scale(n)
      complex(16), intent(out) :: w(n,n)
      complex(16) b(n,n)
      integer i, pass, order(n)
      logical finished, left(n)

      fc_eigen = .false.
      do i = 1, n
        if( fc_infinite(fc_one*sum(abs(a(:,i))),
     &    "the mass matrix of "/ /trim(fc_particle(1))) ) return
        w(:,i) = 0
        w(i,i) = 1
      enddo

* The second pass starts afresh from a, without the errors of the first.
      do pass = 1, 2
        b = matmul(conjg(transpose(w)), matmul(a, w))
        b = (b + conjg(transpose(b)))/2
        call fc_rotate(n, b, w, finished)
      enddo

      do i = 1, n
        d(i) = real(b(i,i))
        scale(i) = dot_product(abs(w(:,i)), matmul(abs(a), abs(w(:,i))))
        if( abs(d(i)) <= 1E-31_16*scale(i) + 1E-64_16*maxval(abs(a)) )
     &    d(i) = 0
        if( d(i) /= 0 .and. abs(d(i)) < 1E-22_16*scale(i) )
     &    finished = .false.
      enddo
      if( .not. finished ) then
        fc_eigen = .not. fc_fails("the mass of "/ /
     &    trim(fc_particle(1))/ /" is lost in rounding at this point")
        return
      endif

      left = .true.
      do i = 1, n
        order(i) = minloc(d, 1, left)
        left(order(i)) = .false.
      enddo
      d = d(order)
      scale = scale(order)
      w = w(:,order)
      fc_eigen = .true.
      end function

* Of equal elements the first, whatever the rounding.
      complex(16) function fc_largest(row)
      complex(16), intent(in) :: row(:)
      integer i
      fc_largest = 0
      do i = 1, size(row)
        if( abs(row(i))**2 > abs(fc_largest)**2*(1 + 1E-10_16) )
     &    fc_largest = row(i)
      enddo
      end function

* Gives the massless states rows at right angles to all later ones.
* States that do not mix keep their order.
      subroutine fc_complete(n, u)
      integer, intent(in) :: n
      complex(16), intent(inout) :: u(fc_size,fc_size)
      complex(16) rest(n,n)
      integer i, j

      do i = n, 1, -1
        if( fc_mass(i) > 0 ) cycle
        rest = -matmul(conjg(transpose(u(i+1:n,1:n))), u(i+1:n,1:n))
        do j = 1, n
          rest(j,j) = rest(j,j) + 1
        enddo
        j = maxloc(sum(abs(rest)**2, 2), 1, back = .true.)
        u(i,1:n) = rest(j,:)/sqrt(sum(abs(rest(j,:))**2))
      enddo
      end subroutine

* U M U^+ = diag m^2. The largest element of a row is real and positive.
      logical function fc_hermitian(n)
      integer, intent(in) :: n
      complex(16) a(n,n), w(n,n)
      real(16) d(n), scale(n)
      integer i

      a = fc_m(1:n,1:n)
      fc_hermitian = fc_eigen(n, a, d, w, scale)
      if( .not. fc_hermitian ) return
      do i = 1, n
* Inputs in double precision cannot be tuned closer to a massless state.
        if( d(i) < 0 .and. -d(i) < 1E-14_16*scale(i) ) d(i) = 0
        fc_hermitian = .not. fc_tachyon(fc_Sqrt(fc_one*d(i)),
     &    fc_particle(i))
        if( .not. fc_hermitian ) return
        fc_mass(i) = sqrt(d(i))
        fc_u(i,1:n) = conjg(w(:,i))*fc_Sign(fc_largest(w(:,i)))
      enddo
      end function

* The same with a real U.
      logical function fc_symmetric(n)
      integer, intent(in) :: n
      fc_m(1:n,1:n) = real(fc_m(1:n,1:n))
      fc_symmetric = fc_hermitian(n)
      end function

* conj U M U^+ = diag m. A row x + i y is an eigenvector of a real matrix
* of twice the size. Only its sign is free: the larger part of its
* largest element is positive.
      logical function fc_takagi(n)
      integer, intent(in) :: n
      complex(16) a(2*n,2*n), w(2*n,2*n), z
      real(16) d(2*n), scale(2*n), part
      integer i

      a(:n,:n) = real(fc_m(1:n,1:n))
      a(n+1:,n+1:) = -real(fc_m(1:n,1:n))
      a(:n,n+1:) = aimag(fc_m(1:n,1:n))
      a(n+1:,:n) = aimag(fc_m(1:n,1:n))
      fc_takagi = fc_eigen(2*n, a, d, w, scale)
      if( .not. fc_takagi ) return
      fc_mass(1:n) = max(d(n+1:), 0._16)
      fc_u(1:n,1:n) = transpose(w(:n,n+1:) + fc_i*w(n+1:,n+1:))
      call fc_complete(n, fc_u)
      do i = 1, n
        z = fc_largest(fc_u(i,1:n))
        part = merge(real(z), aimag(z),
     &    abs(real(z))*(1 + 1E-10_16) >= abs(aimag(z)))
        if( part < 0 ) fc_u(i,1:n) = -fc_u(i,1:n)
      enddo
      end function

* conj U M V^+ = diag m, from the hermitian matrix that has M above its
* diagonal. The largest element of a row of U is real and positive.
      logical function fc_singular(n)
      integer, intent(in) :: n
      complex(16) a(2*n,2*n), w(2*n,2*n), phase
      real(16) d(2*n), scale(2*n)
      integer i

      a = 0
      a(:n,n+1:) = fc_m(1:n,1:n)
      a(n+1:,:n) = conjg(transpose(fc_m(1:n,1:n)))
      fc_singular = fc_eigen(2*n, a, d, w, scale)
      if( .not. fc_singular ) return
      fc_mass(1:n) = max(d(n+1:), 0._16)
      fc_u(1:n,1:n) = sqrt(2._16)*transpose(w(:n,n+1:))
      fc_v(1:n,1:n) = sqrt(2._16)*conjg(transpose(w(n+1:,n+1:)))
      call fc_complete(n, fc_u)
      call fc_complete(n, fc_v)
      do i = 1, n
        phase = fc_Sign(fc_largest(fc_u(i,1:n)))
        fc_u(i,1:n) = fc_u(i,1:n)/phase
        fc_v(i,1:n) = fc_v(i,1:n)*phase
      enddo
      end function

* As fc_hermitian, for the m rows at right angles to those that fc_v has
* from m + 1 on: the directions of Goldstone bosons or massless vectors.
      logical function fc_beside(n, m)
      integer, intent(in) :: n, m
      complex(16) a(n,n), b(m,n), projected(m,m)
      integer i

      fc_mass(1:m) = 0
      fc_mass(m+1:n) = 1
      call fc_complete(n, fc_v)
      a = fc_m(1:n,1:n)
      b = fc_v(1:m,1:n)
      projected = matmul(b, matmul(a, conjg(transpose(b))))
* The inputs have double precision, and so has a zero that they cancel to.
      where( abs(projected) < 1E-14_16*
     &  matmul(abs(b), matmul(abs(a), transpose(abs(b)))) )
     &  projected = 0
      fc_m(1:m,1:m) = projected
      fc_beside = fc_hermitian(m)
      fc_u(1:m,1:n) = matmul(fc_u(1:m,1:m), b)
      do i = 1, m
        fc_u(i,1:n) = fc_u(i,1:n)/fc_Sign(fc_largest(fc_u(i,1:n)))
      enddo
      end function

* Of m rows, those with the largest share of the first states go first.
      subroutine fc_lead(m, states, rows)
      integer, intent(in) :: m, states, rows
      integer i, order(m)
      logical left(m)

      left = .true.
      do i = 1, rows
        left(maxloc(sum(abs(fc_u(1:m,1:states))**2, 2), 1, left)) =
     &    .false.
      enddo
      order = [(i, i = 1, m)]
      order = [pack(order, .not. left), pack(order, left)]
      fc_mass(1:m) = fc_mass(order)
      fc_u(1:m,:) = fc_u(order,:)
      fc_v(1:m,:) = fc_v(order,:)
      end subroutine
